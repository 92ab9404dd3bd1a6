import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { contrast, readableAccent } from './accent.ts'

const tokens = readFileSync(new URL('../styles/1-tokens.css', import.meta.url), 'utf8')
const steps = ['00', '33', '66', '99', 'cc', 'ff']
const accents = steps.flatMap((red) =>
  steps.flatMap((green) => steps.map((blue) => `#${red}${green}${blue}`)),
)

test.each(['paper', 'card', 'sunken', 'raised'])(
  'any accent can be read on --%s, in both themes',
  (surface) => {
    const [, light, dark] = new RegExp(`--${surface}: light-dark\\((#\\w{6}), (#\\w{6})`).exec(
      tokens,
    )
    const ratios = accents.flatMap((accent) => [
      contrast(readableAccent(accent, 'light'), light),
      contrast(readableAccent(accent, 'dark'), dark),
    ])
    expect(Math.min(...ratios)).toBeGreaterThanOrEqual(4.5)
  },
)
