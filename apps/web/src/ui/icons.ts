import { type Html, raw } from './html.ts'

/** Strokes on a grid of 24. They travel in the stylesheet, so pages do not repeat them. */
const PATHS = {
  alert: 'M12 4 2.5 20h19zM12 10v4M12 17v.1',
  bell: 'M6 10a6 6 0 0 1 12 0v4l2 3H4l2-3zM10 21h4',
  bold: 'M7 5h6a3.5 3.5 0 0 1 0 7H7zM7 12h7a3.5 3.5 0 0 1 0 7H7z',
  bookmark: 'M6 4h12v17l-6-4.5L6 21z',
  check: 'm4.5 12.5 5 5 10-11',
  chevron: 'm6 9 6 6 6-6',
  code: 'm8 7-5 5 5 5M16 7l5 5-5 5',
  down: 'M12 5v14M6 13l6 6 6-6',
  edit: 'm4 20 1-5L16 4l4 4L9 19zM13 7l4 4',
  external: 'M7 17 17 7M8 7h9v9',
  feed: 'M5 11a8 8 0 0 1 8 8M5 4a15 15 0 0 1 15 15M5.5 18.5v.1',
  flag: 'M5 21V4h14l-3 5 3 5H5',
  hidden: 'M2 12q10-13 20 0-10 13-20 0M4 20 20 4',
  image: 'M3 5h18v14H3zM3 16l6-5 7 8M14 16l3-3 4 4M16 9v.1',
  italic: 'M10 5h8M6 19h8M14 5l-4 14',
  link: 'm9 15 6-6M11 6l1-1a5 5 0 0 1 7 7l-1 1M13 18l-1 1a5 5 0 0 1-7-7l1-1',
  list: 'M9 6h11M9 12h11M9 18h11M4 6v.1M4 12v.1M4 18v.1',
  lock: 'M5 11h14v9H5zM8 11V8a4 4 0 0 1 8 0v3',
  more: 'M4 12h1.5v.5H4zM11.3 12h1.5v.5h-1.5zM18.5 12H20v.5h-1.5z',
  pin: 'M8 3h8M9.5 3v7L6 15h12l-3.5-5V3M12 15v7',
  plus: 'M12 5v14M5 12h14',
  quote: 'M10 13H4V7h6v6q0 4-4 5M20 13h-6V7h6v6q0 4-4 5',
  replies: 'M4 5h16v11h-9l-4 4v-4H4z',
  reply: 'M9 5 4 10l5 5M4 10h9a7 7 0 0 1 7 7v2',
  search: 'M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14M16 16l5 5',
  shield: 'M12 3 4 6v6q1 7 8 9 7-2 8-9V6z',
  table: 'M3 5h18v14H3zM3 10h18M10 5v14',
  trash: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
  up: 'M12 19V5M6 11l6-6 6 6',
} as const

export type IconName = keyof typeof PATHS

/** Decoration only: put words beside it, or a label on its control. */
export function icon(name: IconName): Html {
  return raw(`<i class="i i-${name}"></i>`)
}

export function iconStyles(): string {
  const svg = `<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24' fill='none' stroke='red' stroke-width='2' stroke-linecap='round' stroke-linejoin='round'>`
  return Object.entries(PATHS)
    .map(([name, d]) => `.i-${name}{--icon:url("data:image/svg+xml,${svg}<path d='${d}'/></svg>")}`)
    .join('')
}
