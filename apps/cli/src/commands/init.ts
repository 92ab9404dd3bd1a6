import { resolve } from 'node:path'
import { defineCommand } from 'citty'
import { initForum } from '../init/init-forum.ts'
import { DIR_ARG } from '../program/arguments.ts'
import { say } from '../program/output.ts'
import { envPath } from '../settings/env-file.ts'

export const init = defineCommand({
  meta: { name: 'init', description: 'Set a forum up on an AT Protocol account' },
  args: {
    ...DIR_ARG,
    'forum-name': { type: 'string', valueHint: 'name', description: "The forum's name" },
    'forum-description': { type: 'string', valueHint: 'text', description: 'What it is for' },
    owner: {
      type: 'string',
      valueHint: 'handle_or_did',
      description: 'The account of the person who runs it',
    },
  },
  async run({ args }) {
    const interactive = process.stdin.isTTY && process.stdout.isTTY
    const { dir, publicUrl } = await initForum({
      dir: args.dir,
      environment: process.env,
      name: args['forum-name'],
      description: args['forum-description'],
      owner: args.owner,
      prompts: interactive ? await import('../init/prompts.ts') : undefined,
      report: (message) => say.success(message),
    })
    const dirFlag = dir === resolve('.') ? '' : ` --dir ${dir.includes(' ') ? `"${dir}"` : dir}`
    const steps = [
      `Start it: atbb serve${dirFlag}`,
      `Open ${publicUrl} and sign in as the owner, to add boards and rules.`,
    ]
    if (publicUrl.startsWith('http:')) {
      steps.push(`To go public, set PUBLIC_URL to its https address in ${envPath(dir)}.`)
    }
    const numbered = steps.map((step, index) => `  ${index + 1}. ${step}`)
    console.log(`\nThe forum is ready.\n${numbered.join('\n')}`)
  },
})
