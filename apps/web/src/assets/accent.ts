export const DEFAULT_ACCENT = '#c2410c'

type Rgb = number[]

/** The surface of each theme that accent text is hardest to read on: `--sunken`, `--raised`. */
const HARDEST = { light: '#ece6da', dark: '#2e2a26' }
/** WCAG AA asks for 4.5. The rest allows for text on a tint of the accent itself. */
const CONTRAST = { light: 4.6, dark: 5.6 }

function rgbOf(hex: string): Rgb {
  return [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16))
}

function luminance(hex: string): number {
  const [red = 0, green = 0, blue = 0] = rgbOf(hex).map((channel) => {
    const share = channel / 255
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4
  })
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

export function contrast(one: string, other: string): number {
  const levels = [luminance(one) + 0.05, luminance(other) + 0.05]
  return Math.max(...levels) / Math.min(...levels)
}

/** Scales the colour, which keeps it vivid, and adds white only for what scaling cannot reach. */
function shade(hex: string, step: number): string {
  const channels = rgbOf(hex).map((channel) => {
    const scaled = Math.min(255, channel * (1 + step))
    return Math.round(step > 0 ? scaled + (255 - scaled) * step * 0.6 : scaled)
  })
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`
}

/** The colour nearest to the admin's that can be read in a theme. */
export function readableAccent(accent: string, theme: 'light' | 'dark'): string {
  let colour = accent
  for (let step = 1; contrast(colour, HARDEST[theme]) < CONTRAST[theme]; step++) {
    colour = shade(accent, (theme === 'light' ? -step : step) / 100)
  }
  return colour
}

export function accentStyles(accent: string): string {
  return `:root{--accent:light-dark(${readableAccent(accent, 'light')},${readableAccent(accent, 'dark')})}`
}
