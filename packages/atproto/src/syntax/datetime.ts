const MAX_DATETIME_LENGTH = 64
const DATETIME = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(?:\.(\d+))?(Z|(?!-00:00)[+-]\d\d:\d\d)$/

/** The instant of a lexicon datetime in Unix milliseconds, or undefined if it is not one. */
export function parseDatetime(text: string): number | undefined {
  const match = text.length <= MAX_DATETIME_LENGTH ? DATETIME.exec(text) : null
  if (!match) return undefined
  const [, clock = '', fraction = '', zone] = match
  // Date.parse rolls 30 February and 24:00 over into the next day.
  if (new Date(`${clock}Z`).getUTCDate() !== Number(clock.slice(8, 10))) return undefined
  const instant = Date.parse(`${clock}.${fraction.padEnd(3, '0').slice(0, 3)}${zone}`)
  return Number.isNaN(instant) ? undefined : instant
}
