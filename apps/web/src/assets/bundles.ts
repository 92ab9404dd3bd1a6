import { hash } from 'node:crypto'
import { compress, type Encoding } from '../shell/encoding.ts'
import { iconStyles } from '../ui/icons.ts'
import { accentStyles, DEFAULT_ACCENT, readableAccent } from './accent.ts'
import { type AssetSources, readAssetSources } from './sources.ts'

export class Asset {
  readonly name: string
  readonly href: string
  readonly type: string
  readonly text: string
  readonly #compressed: Partial<Record<Encoding, Uint8Array<ArrayBuffer>>> = {}

  constructor(name: string, type: string, text: string) {
    this.name = name
    this.href = `/assets/${hash('sha256', text).slice(0, 10)}/${name}`
    this.type = type
    this.text = text
  }

  compressed(encoding: Encoding): Uint8Array<ArrayBuffer> {
    this.#compressed[encoding] ??= compress(this.text, encoding, 'small')
    return this.#compressed[encoding]
  }
}

type Assets = Record<
  'stylesheet' | 'guestScript' | 'memberScript' | 'favicon' | 'prefetchRules',
  Asset
>

function compactStyles(css: string): string {
  return css
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};]) ?|([:,]) /g, '$1$2')
}

/** Each file keeps a scope of its own. */
function joinScripts(scripts: string[]): string {
  return scripts.map((script) => `;(()=>{'use strict'\n${script}})()\n`).join('')
}

function favicon(accent: string): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><path d="M9 0h14a9 9 0 0 1 9 9v14a9 9 0 0 1-9 9H0V9a9 9 0 0 1 9-9" fill="${readableAccent(accent, 'light')}"/><g fill="none" stroke="#fff" stroke-width="2.4" stroke-linecap="round"><circle cx="16" cy="16" r="3.6"/><path d="M19.6 12.4v4.5a2.7 2.7 0 0 0 5.4 0V16a9 9 0 1 0-3.6 7.2"/></g></svg>`
}

const READING_PATHS = ['/', '/t/*', '/b/*', '/u/*', '/tags', '/tags/*', '/latest', '/hot', '/top']

/** Has the browser fetch a page while the pointer rests on its link. */
const PREFETCH_RULES = JSON.stringify({
  prefetch: [{ where: { href_matches: READING_PATHS }, eagerness: 'moderate' }],
})

let sources: AssetSources | undefined
let built: { accent: string; assets: Assets } | undefined

/** The accent is part of the stylesheet, so changing it changes the stylesheet's address. */
export function assetsFor(chosen: string | undefined): Assets {
  const accent = chosen && /^#[0-9a-f]{6}$/i.test(chosen) ? chosen : DEFAULT_ACCENT
  if (built?.accent === accent) return built.assets
  sources ??= readAssetSources()
  const { styles, scripts, memberScripts, htmx } = sources
  const css = compactStyles(styles.join('\n')) + iconStyles() + accentStyles(accent)
  const forMembers = `${htmx}\n${joinScripts([...scripts, ...memberScripts])}`
  const assets = {
    stylesheet: new Asset('site.css', 'text/css', css),
    guestScript: new Asset('guest.js', 'text/javascript', joinScripts(scripts)),
    memberScript: new Asset('member.js', 'text/javascript', forMembers),
    favicon: new Asset('icon.svg', 'image/svg+xml', favicon(accent)),
    prefetchRules: new Asset('prefetch.json', 'application/speculationrules+json', PREFETCH_RULES),
  }
  built = { accent, assets }
  return assets
}
