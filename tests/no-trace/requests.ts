// How the no-trace test reaches each route. A new route is walked by itself if `valuesFor` has
// its parameters. If it needs more, add them there, or add a request to `extraRequests`.
import { SEARCH_WORD } from './scene.ts'

const GRAPHQL_QUERY = `{
  spaceAtbbPost(first: 100) { edges { node { actorHandle title text url tags images { alt } } } }
  spaceAtbbVote(first: 100) { edges { node { actorHandle } } }
  spaceAtbbMembership(first: 100) { edges { node { actorHandle } } }
  spaceAtbbPostAggregated(groupBy: [{ field: title }]) { title count }
}`

/** The value of a path or query parameter, by its name. */
function valuesFor({ did, handle, uri, topic, tag, topicHref, imageCid }) {
  return {
    did,
    rkey: uri.split('/').at(-1),
    key: topicHref.split('/').at(-1),
    ...Object.fromEntries(
      ['handle', 'who', 'actor', 'member', 'author'].map((name) => [name, handle]),
    ),
    ...Object.fromEntries(['uri', 'subject', 'target', 'parent'].map((name) => [name, uri])),
    post: topic.uri,
    tag,
    topic: tag,
    slug: 'general',
    board: 'general',
    q: SEARCH_WORD,
    preset: 'feed_thumbnail',
    cid: imageCid,
    collection: 'space.atbb.post',
    path: '.reply.root.uri',
    source: 'space.atbb.post:reply.root.uri',
    pathToOther: 'reply.parent.uri',
    place: '/compose',
    reveal: 'true',
  }
}

/** Requests that the route's pattern and `valuesFor` do not make. */
function extraRequests({ handle, href, forumUri }) {
  return [
    `/links?target=${forumUri}&collection=space.atbb.post&path=.forum.forum.uri`,
    `/links?target=${forumUri}&collection=space.atbb.vote&path=.forum.forum.uri`,
    `/graphql?${new URLSearchParams({ query: GRAPHQL_QUERY })}`,
    '/admin/categories/edit/community',
    '/admin/boards/edit/general',
    `/mentions?q=${handle.slice(0, 3)}`,
    `/members?q=${handle.slice(0, 3)}`,
    `${href}?thread=1`,
  ]
}

/** The starts of the routes that are not walked, each with its reason. */
const EXEMPT = {
  '/oauth/': 'signs in, and reads no post',
  '/uploads/': "serves only the viewer's own unsent image",
  '/graphiql/': "serves the explorer's own files",
  '/api/v1/': 'answers only with an embedding model',
}

function fill(pattern, values) {
  const path = pattern.replace(/:(\w+)(\{.*?\})?\??/g, (_, name) => values[name] ?? 'unknown')
  return path.replace('*', '')
}

/** The required parameters alone, and then with each value of each optional one. */
function queriesFor(parameters, values) {
  const inQuery = parameters.filter((parameter) => parameter.in === 'query')
  const required = inQuery
    .filter(({ required }) => required)
    .map(({ name }) => [name, values[name]])
  const optional = inQuery
    .filter(({ required }) => !required)
    .flatMap(({ name, schema }) =>
      (schema.enum ?? [values[name] ?? []].flat()).map((value) => [name, value]),
    )
  return [required, ...optional.map((entry) => [...required, entry])]
}

/** The URLs that put every route to every subject. Routes in the OpenAPI document follow it. */
export function requestsFor(patterns, openApi, subjects) {
  return subjects.flatMap((subject) => {
    const values = valuesFor(subject)
    const { q, uri } = values
    const urls = patterns.flatMap((pattern) => {
      const operation = openApi.paths[pattern.replace(/:(\w+)/g, '{$1}')]?.get
      const queries = operation
        ? queriesFor(operation.parameters, values)
        : [{}, { q, uri, subject: uri }]
      return queries.map((query) => `${fill(pattern, values)}?${new URLSearchParams(query)}`)
    })
    return [...urls.map((url) => url.replace(/\?$/, '')), ...extraRequests(subject)]
  })
}

/** Every GET route. XRPC methods share one, so the OpenAPI document names them. */
export async function routesOf(app) {
  const openApi = await (await app.request('/api/openapi.json')).json()

  const patterns = [
    ...new Set([
      ...app.routes.filter(({ method }) => /^(GET|ALL)$/.test(method)).map(({ path }) => path),
      ...Object.keys(openApi.paths)
        .filter((path) => openApi.paths[path].get)
        .map((path) => path.replace(/\{(\w+)\}/g, ':$1')),
    ]),
  ].filter((pattern) => !Object.keys(EXEMPT).some((start) => pattern.startsWith(start)))

  return { openApi, patterns }
}
