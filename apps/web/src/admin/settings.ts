import { ForumError } from '@atbb/forum'
import { imageHref } from '@atbb/forum/images'
import { can } from '@atbb/forum/members'
import {
  type ForumSettings,
  STRUCTURE_LIMITS,
  setLogo,
  updateJoining,
  updateSettings,
} from '@atbb/forum/structure'
import { Hono } from 'hono'
import { DEFAULT_ACCENT } from '../assets/accent.ts'
import { type Form, seeOther, signedIn, type WebContext, type WebEnv } from '../shell/index.ts'
import { button, type Html, html, radioGroup, textArea, textField } from '../ui/index.ts'
import { adminPage, adminViewer, namingFields, panel, postForm } from './frame.ts'
import { numberIn, type Refused, submit, typed } from './submit.ts'

const PAGE = '/admin/settings'

const POLICIES = [
  { value: 'open', label: 'Open', hint: 'Anyone with an account can join.' },
  {
    value: 'invite',
    label: 'By invitation',
    hint: 'Members make links that admit one person each.',
  },
  { value: 'approval', label: 'By approval', hint: 'People apply, and an admin decides.' },
]

function identityPanel(settings: ForumSettings, refused: Refused | undefined): Html {
  const fields = [
    namingFields(refused, settings),
    textArea({
      ...typed(refused, 'rules', settings.rules),
      label: 'Rules',
      rows: 7,
      hint: 'In Markdown. People read them before they join.',
    }),
    textField({
      ...typed(refused, 'accent', settings.accent ?? DEFAULT_ACCENT),
      type: 'color',
      label: 'Accent colour',
      hint: 'It is shaded as needed to stay readable in both themes.',
    }),
    button('Save'),
  ]
  return panel('The forum', 'How it introduces itself.', postForm(PAGE, fields))
}

function logoPanel(did: string, { logoCid }: ForumSettings): Html {
  const file = textField({
    name: 'logo',
    type: 'file',
    label: 'Picture',
    required: true,
    attributes: html`accept="image/*"`,
  })
  const form = html`<form class="stack" method="post" action="/admin/logo" enctype="multipart/form-data">
${logoCid && html`<img class="logo-preview" src="${imageHref('feed_thumbnail', did, logoCid)}" alt="The present logo">`}${file}
<p class="actions">${button('Upload', 'plain')}${logoCid && button('Remove the logo', 'danger', html`name="remove" formnovalidate`)}</p></form>`
  return panel(
    'Logo',
    "In the header, the browser's tab and link previews. A square works best.",
    form,
  )
}

function joiningPanel(settings: ForumSettings, refused: Refused | undefined): Html {
  const fields = [
    radioGroup({
      ...typed(refused, 'joining', settings.joining),
      label: 'Who may join',
      choices: POLICIES,
    }),
    textField({
      ...typed(refused, 'holdFirstPosts', settings.holdFirstPosts.present),
      type: 'number',
      label: 'First posts to hold',
      hint: "A new member's posts wait until a moderator has approved this many. 0 holds none.",
      attributes: html`min="0" max="${STRUCTURE_LIMITS.heldPosts}"`,
    }),
    button('Save joining'),
  ]
  return panel(
    'Joining',
    'Anyone can read the forum, whoever may join it.',
    postForm('/admin/joining', fields),
  )
}

function showSettings(c: WebContext, refused?: Refused): Response {
  const forum = c.get('forum')
  const viewer = adminViewer(c, 'Settings')
  const { settings } = forum.structure()
  const panels = [
    can(viewer, 'manageCategories') && [
      identityPanel(settings, refused),
      logoPanel(forum.did, settings),
    ],
    can(viewer, 'manageMembers') && joiningPanel(settings, refused),
  ]
  return adminPage(c, 'Settings', { panels, refused })
}

function saveSettings(c: WebContext, form: Form): Response {
  const accent = form.text('accent')
  updateSettings(c.get('forum'), signedIn(c), {
    name: form.text('name'),
    description: form.text('description'),
    rules: form.text('rules'),
    accent: accent === DEFAULT_ACCENT ? '' : accent,
  })
  return seeOther(c, PAGE, 'The settings are saved.')
}

async function saveLogo(c: WebContext, form: Form): Promise<Response> {
  const viewer = adminViewer(c, 'Settings')
  const [file] = form.has('remove') ? [] : form.files('logo')
  if (!file && !form.has('remove')) throw new ForumError('invalid', 'Choose a picture first.')
  await setLogo(c.get('forum'), viewer, { image: await file?.bytes() })
  return seeOther(c, PAGE, file ? 'The logo is saved.' : 'The logo is removed.')
}

function saveJoining(c: WebContext, form: Form): Response {
  updateJoining(c.get('forum'), signedIn(c), {
    joining: form.text('joining'),
    holdFirstPosts: numberIn(form, 'holdFirstPosts'),
  })
  return seeOther(c, PAGE, 'The joining policy is saved.')
}

export const settingsRoutes = new Hono<WebEnv>()
  .get(PAGE, (c) => showSettings(c))
  .post(PAGE, submit(saveSettings, showSettings))
  .post('/admin/logo', submit(saveLogo, showSettings))
  .post('/admin/joining', submit(saveJoining, showSettings))
