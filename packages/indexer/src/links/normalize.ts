const MAX_URI_LENGTH = 8192
const MAX_DID_LENGTH = 2048

const DID = /^did:[a-z]+:[A-Za-z0-9._:%-]*[A-Za-z0-9._%-]$/
const NORMAL_AT_URI = /^at:\/\/did:[a-z]+:[\w.:-]+(?:\/[\w:~-][\w.:~-]*){0,2}$/
const AT_URI = /^at:\/\/([^/?#]+)([^?#]*)(.*)$/i
const PRINTABLE_ASCII = /^[!-~]+$/
const URI = /^([a-z][a-z0-9+.-]*):(?:\/\/([^/?#]*))?([^?#]*)(\?[^#]*)?(#[^#]*)?$/i
const URI_CHARACTERS = /^[\w.~:/?#[\]@!$&'()*+,;=%-]+$/
const AUTHORITY = /^([^@[\]]*@)?(\[[^@[\]]+\]|[^:@[\]]*)(?::(\d*))?$/
const BROKEN_ESCAPE = /%(?![0-9a-f]{2})/i
const DEFAULT_PORTS = new Map([
  ['http', '80'],
  ['https', '443'],
])

function normalizeEscapes(text: string): string {
  return text.replace(/%[0-9a-f]{2}/gi, (escaped) => {
    const character = String.fromCharCode(Number.parseInt(escaped.slice(1), 16))
    return /[\w.~-]/.test(character) ? character : escaped.toUpperCase()
  })
}

function removeDotSegments(path: string): string {
  if (!path.startsWith('/') || !path.includes('/.')) return path
  const segments = path.slice(1).split('/')
  const kept: string[] = []
  for (const [index, segment] of segments.entries()) {
    if (segment === '..') kept.pop()
    if (segment !== '.' && segment !== '..') kept.push(segment)
    else if (index === segments.length - 1) kept.push('')
  }
  return `/${kept.join('/')}`
}

function normalizeAtUri(value: string): string | undefined {
  const [, authority, path = '', rest = ''] = AT_URI.exec(value) ?? []
  if (!authority || !PRINTABLE_ASCII.test(value)) return undefined
  const name = normalizeEscapes(authority)
  const segments = removeDotSegments(normalizeEscapes(path)).split('/')
  while (segments.at(-1) === '') segments.pop()
  const owner = name.startsWith('did:') ? name : name.toLowerCase()
  return `at://${owner}${segments.join('/')}${normalizeEscapes(rest)}`
}

// Not `URL`, which repairs what is no URI, and adds a slash to a bare host.
function normalizeUri(value: string): string | undefined {
  if (!URI_CHARACTERS.test(value) || BROKEN_ESCAPE.test(value)) return undefined
  const [, name, authority, path = '', search = '', hash = ''] =
    URI.exec(normalizeEscapes(value)) ?? []
  const tail = `${removeDotSegments(path)}${search}${hash}`
  if (!name || /[[\]]/.test(tail)) return undefined
  const scheme = name.toLowerCase()
  if (authority === undefined) return `${scheme}:${tail}`
  const [, user = '', host, port] = AUTHORITY.exec(authority) ?? []
  if (host === undefined) return undefined
  const suffix = port && port !== DEFAULT_PORTS.get(scheme) ? `:${port}` : ''
  return `${scheme}://${user}${normalizeEscapes(host.toLowerCase())}${suffix}${tail}`
}

/** The stored form of a link, or undefined unless the whole value is an AT-URI, a DID or a URI. */
export function normalizeLink(value: string): string | undefined {
  if (value.length > MAX_URI_LENGTH || !value.includes(':')) return undefined
  if (NORMAL_AT_URI.test(value)) return value
  if (value.length <= MAX_DID_LENGTH && DID.test(value)) return value
  return normalizeAtUri(value) ?? normalizeUri(value)
}

/** The DID that a normalised link names, or whose repository it points into. */
export function didOfLink(target: string): string | undefined {
  if (target.startsWith('did:')) return target
  if (!target.startsWith('at://did:')) return undefined
  const end = target.indexOf('/', 'at://'.length)
  return target.slice('at://'.length, end === -1 ? undefined : end)
}
