/** The part of the DOM that the rules use. Turndown's own types assume a browser's. */
export interface Element {
  nodeName: string
  textContent: string | null
  parentNode: Element | null
  previousSibling: Element | null
  nextSibling: Element | null
  previousElementSibling: Element | null
  children: ArrayLike<Element>
  childNodes: ArrayLike<Element>
  getAttribute(name: string): string | null
  querySelector(selector: string): Element | null | undefined
}

export interface Rule {
  filter: (node: Element) => boolean
  replacement: (content: string, node: Element) => string
}

export function named(...names: string[]): Rule['filter'] {
  return (node) => names.includes(node.nodeName.toLowerCase())
}

export function hasClass(node: Element, ...names: string[]): boolean {
  const classes = node.getAttribute('class')?.split(/\s+/) ?? []
  return names.some((name) => classes.includes(name))
}

export function oneLine(text: string | null | undefined): string {
  return (text ?? '').replace(/\s+/g, ' ').trim()
}
