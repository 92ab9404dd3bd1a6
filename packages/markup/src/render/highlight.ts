import { createRequire } from 'node:module'
import type { HLJSApi } from 'highlight.js'

// Some grammars take quadratic time or worse, so they only ever see a bounded amount of code.
/** In one post. Code past it is shown plain. */
export const MAX_HIGHLIGHTED_LENGTH = 16_000
const MAX_LINE_LENGTH = 400
const MAX_BLANK_RUN = 200
const UNLIKE_CODE = new RegExp(`^.{${MAX_LINE_LENGTH + 1}}|\\S\\s{${MAX_BLANK_RUN + 1}}`, 'm')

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
let hljs: HLJSApi | undefined

/** The language that a fence's info string names, if it is one that we highlight. */
export function languageOf(info: string): string | undefined {
  const [name = ''] = info
    .trim()
    .toLowerCase()
    .split(/[\s,{:]/, 1)
  return BY_NAME.get(name.replace(/^lang(?:uage)?-/, ''))
}

/** Escaped HTML, or nothing for text such as minified code, which would be slow to highlight. */
export function highlight(code: string, language: string): string | undefined {
  if (UNLIKE_CODE.test(`.${code}`)) return undefined
  hljs ??= loadCore()
  if (!hljs.getLanguage(language)) {
    hljs.registerLanguage(language, load(`highlight.js/lib/languages/${language}`))
  }
  return hljs.highlight(code, { language, ignoreIllegals: true }).value
}

function loadCore(): HLJSApi {
  return load('highlight.js/lib/core')
}
