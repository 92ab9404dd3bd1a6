/** The text as a block quote, followed by a blank line for the answer to start after. */
export function quote(markdown: string): string {
  const lines = markdown.trimEnd().split(/\r\n?|\n/)
  const first = lines.findIndex((line) => line.trim())
  if (first < 0) return ''
  const quoted = lines.slice(first).map((line) => (line ? `> ${line}` : '>'))
  return `${quoted.join('\n')}\n\n`
}
