import { type Element, hasClass, named, oneLine, type Rule } from './element.ts'
import { escapeText } from './inline-rules.ts'

export const blockRules: Record<string, Rule> = {
  listItem: { filter: named('li'), replacement: listItem },
  codeBlock: { filter: named('pre'), replacement: (_, node) => codeBlock(node) },
  summary: { filter: named('summary'), replacement: () => '' },
  spoilerBlock: {
    filter: (node) =>
      named('details')(node) ||
      (named('blockquote', 'div')(node) && hasClass(node, 'spoiler', 'spoiled')),
    replacement: spoilerBlock,
  },
  tableCell: {
    filter: named('th', 'td'),
    replacement: (content) => ` ${oneLine(content).replace(/\\?\|/g, '\\|')} |`,
  },
  tableRow: { filter: named('tr'), replacement: (content) => `\n|${content}\n` },
  tableSection: { filter: named('thead', 'tbody', 'tfoot'), replacement: (content) => content },
  table: { filter: named('table'), replacement: table },
}

/** Turndown would drop an element without text, and with it what a rule made of its children. */
export function blankElement(content: string, node: Element & { isBlock?: boolean }): string {
  return node.isBlock ? `\n\n${content.trim()}\n\n` : content
}

function listItem(content: string, node: Element): string {
  let marker = '- '
  if (node.parentNode?.nodeName === 'OL') {
    const position = Array.from(node.parentNode.children).indexOf(node)
    marker = `${(Number(node.parentNode.getAttribute('start')) || 1) + position}. `
  }
  const body = content.trim().replace(/\n(?=.)/g, `\n${' '.repeat(marker.length)}`)
  return `${marker}${body}${content.endsWith('\n\n') ? '\n\n' : '\n'}`
}

function codeBlock(node: Element): string {
  const classes = `${node.getAttribute('class')} ${node.querySelector('code')?.getAttribute('class')}`
  const language = /\blang(?:uage)?-(?!auto|none|nohighlight)([\w+#-]+)/.exec(classes)?.[1] ?? ''
  const code = preformatted(node).trimEnd()
  const fence = fenceAround(code, '`')
  return `\n\n${fence}${language}\n${code}\n${fence}\n\n`
}

function preformatted(node: Element): string {
  if (node.nodeName === '#text') return node.textContent ?? ''
  if (node.nodeName === 'BR') return '\n'
  const text = Array.from(node.childNodes ?? [], preformatted).join('')
  if (node.nodeName === 'OL') return text.replace(/\n\s*\n/g, '\n')
  return node.nodeName === 'LI' ? `${text}\n` : text
}

function spoilerBlock(content: string, node: Element): string {
  const title = escapeText(oneLine(node.querySelector('summary')?.textContent))
  const fence = fenceAround(content, ':')
  return `\n\n${`${fence} spoiler ${title}`.trim()}\n${content.trim()}\n${fence}\n\n`
}

function fenceAround(content: string, character: string): string {
  const runs = content.match(new RegExp(`${character}{3,}`, 'g')) ?? []
  return character.repeat(runs.reduce((longest, run) => Math.max(longest, run.length), 2) + 1)
}

function table(content: string, node: Element): string {
  const lines = content.split('\n').filter((line) => line.trim())
  const caption = lines.filter((line) => !line.startsWith('|'))
  const [header, ...rows] = lines.filter((line) => line.startsWith('|'))
  if (!header) return `\n\n${caption.join('\n')}\n\n`
  // The header row sets the width, and cells beyond it would be dropped.
  const widthOf = (row: string): number => row.split(/(?<!\\)\|/).length - 2
  const width = rows.reduce((widest, row) => Math.max(widest, widthOf(row)), widthOf(header))
  const cells = Array.from(node.querySelector('tr')?.children ?? [])
  const rule = Array.from({ length: width }, (_, column) => ` ${alignmentOf(cells[column])} |`)
  const head = [header + ' |'.repeat(width - widthOf(header)), `|${rule.join('')}`]
  return `\n\n${caption.join('\n')}\n\n${[...head, ...rows].join('\n')}\n\n`.replace(/^\n+/, '\n\n')
}

function alignmentOf(cell: Element | undefined): string {
  const hints = ['align', 'style', 'class'].map((name) => cell?.getAttribute(name)).join(' ')
  if (hints.includes('center')) return ':-:'
  return hints.includes('right') ? '--:' : '---'
}
