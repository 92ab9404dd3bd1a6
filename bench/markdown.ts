import { POST_LIMITS } from '@atbb/forum/posts'
import { renderMarkdown } from '@atbb/markup'
import { pathologicalInputs } from '@atbb/markup/testing'
import { cpuSeconds } from './measure/processes.ts'
import { printTable } from './measure/report.ts'

const SLOWEST_SHOWN = 8
const TRIES = 5

function milliseconds(text: string): number {
  return (
    1000 * Math.min(...Array.from({ length: TRIES }, () => cpuSeconds(() => renderMarkdown(text))))
  )
}

/** Four times the text should take about four times as long. Sixteen would be quadratic. */
export function markdownBench(): void {
  const rows = Object.entries(pathologicalInputs).map(
    ([name, generate]): [string, number, number, number] => {
      const whole = milliseconds(generate(POST_LIMITS.text))
      const quarter = milliseconds(generate(POST_LIMITS.text / 4))
      return [name, quarter, whole, whole / quarter]
    },
  )
  const heads = ['Input', 'A quarter of the limit, ms', 'At the limit, ms', 'Ratio']
  printTable(
    `The slowest of ${rows.length} pathological posts`,
    heads,
    rows.toSorted((a, b) => b[2] - a[2]).slice(0, SLOWEST_SHOWN),
  )
  const measurable = rows.filter(([, , whole]) => whole >= 1)
  printTable(
    'The steepest',
    heads,
    measurable.toSorted((a, b) => b[3] - a[3]).slice(0, SLOWEST_SHOWN),
  )
}
