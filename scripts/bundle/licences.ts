// The bundle redistributes its dependencies, so their licences go with it.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Plugin } from 'rolldown'

const PACKAGE_FOLDER = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/

/** Their browser builds are served as files, so they are no modules of the bundle. */
const SERVED = [
  'apps/web/node_modules/htmx.org',
  ...['graphiql', 'react', 'react-dom'].map((name) => `apps/appview/node_modules/${name}`),
]

function noticeOf(folder: string): string {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8').trim()
  const { name, version, license } = JSON.parse(read('package.json'))
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice|copying)/i.test(entry.name))
    .map((entry) => read(entry.name))
  return [`# ${name} ${version} (${license})`, ...texts].join('\n\n')
}

export function licences(): Plugin {
  return {
    name: 'licences',
    generateBundle() {
      const bundled = [...this.getModuleIds()].flatMap((id) => PACKAGE_FOLDER.exec(id)?.[0] ?? [])
      const notices = [...new Set([...bundled, ...SERVED])].map(noticeOf).sort()
      const source = `${notices.join('\n\n\n')}\n`
      this.emitFile({ type: 'asset', fileName: 'third-party-licences.txt', source })
    },
  }
}
