import { styleText } from 'node:util'
import { defineCommand } from 'citty'
import { examine } from '../doctor/examine.ts'
import type { Finding } from '../doctor/finding.ts'
import { DIR_ARG } from '../program/arguments.ts'
import { CliError } from '../program/errors.ts'
import { counted } from '../program/output.ts'

const COLOURS = { ok: 'green', warning: 'yellow', fault: 'red' } as const
const LEVEL_WIDTH = 9
const SUBJECT_WIDTH = 12

function print(subject: string, { level, text, fix }: Finding): void {
  // Other servers' words end up here.
  const lines = [...text.split('\n'), ...(fix ? [`Fix: ${fix}`] : [])]
    .map((line) => line.replace(/\p{Cc}/gu, ' '))
    .join(`\n${' '.repeat(LEVEL_WIDTH + SUBJECT_WIDTH)}`)
  const label = styleText(COLOURS[level], level.padEnd(LEVEL_WIDTH))
  console.log(`${label}${subject.padEnd(SUBJECT_WIDTH)}${lines}`)
}

export const doctor = defineCommand({
  meta: { name: 'doctor', description: 'Check the forum, and say how to fix what is wrong' },
  args: DIR_ARG,
  async run({ args }) {
    const found = { ok: 0, warning: 0, fault: 0 }
    await examine(args.dir, (subject, findings) => {
      for (const finding of findings) {
        found[finding.level]++
        print(subject, finding)
      }
    })
    console.log()
    if (found.fault > 0) throw new CliError(`Found ${counted(found.fault, 'fault')}.`)
    console.log(
      found.warning > 0 ? `No faults; ${counted(found.warning, 'warning')}.` : 'No faults.',
    )
  },
})
