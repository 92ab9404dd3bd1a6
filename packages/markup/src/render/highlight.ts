import { createRequire } from 'node:module'
import { type Context, createContext, Script } from 'node:vm'
import type { HLJSApi } from 'highlight.js'

// Some grammars take quadratic time or worse. They are kept from text that is known to be slow and
// is unlike code, and are stopped if they are slow all the same. Either way the code shows plain.
/** Of all the code in one post. */
const MAX_HIGHLIGHTED_LENGTH = 32_000
const MAX_HIGHLIGHTING_MS = 250
/** Too short to be slow, so it is spared the thread that a timeout takes. */
const UNTIMED_LENGTH = 400
/** A minified line, an endless word, or a long stretch without punctuation. */
const UNLIKE_CODE = /^.{500}|\b\w{130}|(?<![\w\s])[\w\s]{1000}/m
/** The C# grammar looks for a signature from every word of a stretch that never ends a statement. */
const UNLIKE_CSHARP = /(?<![^;{}])[^;{}]{2000}/

/** Each highlight.js language, followed by its other names. */
const LANGUAGES = [
  'bash sh zsh',
  'c h',
  'cmake',
  'cpp c++ cc cxx hpp',
  'csharp cs c#',
  'css',
  'dart',
  'diff patch',
  'dockerfile docker',
  'elixir ex',
  'glsl',
  'go golang',
  'graphql gql',
  'haskell hs',
  'ini toml',
  'java',
  'javascript js jsx mjs cjs',
  'json jsonc',
  'kotlin kt',
  'lua',
  'makefile make',
  'nginx',
  'objectivec objc',
  'perl pl',
  'php',
  'powershell ps1',
  'python py',
  'r',
  'ruby rb',
  'rust rs',
  'scala',
  'scss',
  'shell console',
  'sql',
  'swift',
  'typescript ts tsx',
  'xml html svg',
  'yaml yml',
].map((names) => names.split(' '))

const BY_NAME = new Map(LANGUAGES.flatMap((names) => names.map((name) => [name, names[0]])))

export const LANGUAGE_NAMES: string[] = LANGUAGES.flatMap((names) => names.slice(0, 1))

const load = createRequire(import.meta.url)
let timed: { script: Script; context: Context } | undefined

/** The language that a fence's info string names, if it is one that we highlight. */
export function languageOf(info: string): string | undefined {
  const [name = ''] = info
    .trim()
    .toLowerCase()
    .split(/[\s,{:]/, 1)
  return BY_NAME.get(name.replace(/^lang(?:uage)?-/, ''))
}

/** Highlights one post's code, within the limits. */
export class Highlighter {
  #length = 0
  #ms = 0

  /** Escaped HTML, or nothing if the code is to be shown plain. */
  highlight(code: string, language: string): string | undefined {
    const timeout = Math.floor(MAX_HIGHLIGHTING_MS - this.#ms)
    const fits = this.#length + code.length <= MAX_HIGHLIGHTED_LENGTH
    if (timeout < 1 || !fits || UNLIKE_CODE.test(code)) return undefined
    if (language === 'csharp' && UNLIKE_CSHARP.test(code)) return undefined
    this.#length += code.length
    const engine = engineFor(language)
    const start = performance.now()
    const work = (): string => engine.highlight(code, { language }).value
    const html = code.length <= UNTIMED_LENGTH ? work() : within(timeout, work)
    this.#ms += performance.now() - start
    return html
  }
}

function engineFor(language: string): HLJSApi {
  const engine: HLJSApi = load('highlight.js/lib/core')
  if (!engine.getLanguage(language)) {
    engine.registerLanguage(language, load(`highlight.js/lib/languages/${language}`))
    // Compiles the grammar now, where no timeout can leave it half done.
    engine.highlight('a', { language })
  }
  return engine
}

/** `node:vm` has the one way to interrupt a regular expression. Nothing is evaluated but the call. */
function within(timeout: number, work: () => string): string | undefined {
  timed ??= { script: new Script('work()'), context: createContext() }
  timed.context.work = work
  try {
    return timed.script.runInContext(timed.context, { timeout })
  } catch {
    return undefined
  }
}
