import { graphql, resume, settings, signIn, signOut, subscribe } from './client.js'

const NOTIFYING = 'collections: [SPACE_ATBB_POST, SPACE_ATBB_VOTE]'
const NOTIFICATION = `
  ... on SpaceAtbbPost { actorHandle text }
  ... on SpaceAtbbVote { actorHandle direction }`

const HOME = `{
  viewer { handle }
  spaceAtbbForumForum { edges { node { uri cid } } }
  spaceAtbbForumBoard { edges { node { uri cid name } } }
  spaceAtbbPost(first: 10, where: {title: {isNull: false}}, sortBy: [{field: createdAt, direction: DESC}]) {
    edges { node { title actorHandle } }
  }
  notifications(first: 10, ${NOTIFYING}) { edges { node { ${NOTIFICATION} } } }
}`

const POST = `mutation ($input: SpaceAtbbPostInput!) {
  createSpaceAtbbPost(input: $input) { title actorHandle }
}`

const element = (id) => document.getElementById(id)
const nodesOf = (connection) => connection.edges.map(({ node }) => node)
const refTo = ({ uri, cid }) => ({ uri, cid })
const item = (textContent) => Object.assign(document.createElement('li'), { textContent })
const topicItem = ({ title, actorHandle }) => item(`${title}, by ${actorHandle}`)

function notificationItem({ actorHandle, text, direction }) {
  if (!direction) return item(`${actorHandle} wrote: ${text}`)
  return item(`${actorHandle} voted your post ${direction > 0 ? 'up' : 'down'}`)
}

function showProblem(error) {
  element('problem').textContent = error.message
}

function onSubmit(id, act) {
  element(id).onsubmit = (event) => {
    event.preventDefault()
    element('problem').textContent = ''
    act(Object.fromEntries(new FormData(event.target))).catch(showProblem)
  }
}

function showSignIn() {
  const form = element('sign-in')
  for (const [name, value] of Object.entries(settings() ?? {})) form.elements[name].value = value
  form.hidden = false
  onSubmit('sign-in', signIn)
}

function showHome(home) {
  const [forum] = nodesOf(home.spaceAtbbForumForum)
  const boards = nodesOf(home.spaceAtbbForumBoard)
  element('signed-in').hidden = false
  element('handle').textContent = home.viewer.handle
  element('topics').append(...nodesOf(home.spaceAtbbPost).map(topicItem))
  element('notifications').append(...nodesOf(home.notifications).map(notificationItem))
  element('compose').elements.board.append(
    ...boards.map(({ name }, index) => new Option(name, index)),
  )
  element('sign-out').onclick = () => signOut().finally(() => location.reload())

  onSubmit('compose', async ({ board, title, text }) => {
    const place = { forum: { forum: refTo(forum) }, board: { board: refTo(boards[board]) } }
    const input = { ...place, title, text, createdAt: new Date().toISOString() }
    const { createSpaceAtbbPost } = await graphql(POST, { input })
    element('topics').prepend(topicItem(createSpaceAtbbPost))
    element('compose').reset()
  })

  subscribe(
    `subscription { notificationCreated(${NOTIFYING}) { ${NOTIFICATION} } }`,
    ({ notificationCreated }) =>
      element('notifications').prepend(notificationItem(notificationCreated)),
    (state) => element('live').replaceChildren(state),
  )
}

try {
  if (await resume()) showHome(await graphql(HOME))
  else showSignIn()
} catch (error) {
  showProblem(error)
  showSignIn()
}
