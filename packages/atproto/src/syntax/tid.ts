import { randomInt } from 'node:crypto'
import { isValidTid } from '@atproto/syntax'
import { AtprotoError } from '../errors.ts'

const DIGITS = '234567abcdefghijklmnopqrstuvwxyz'
const TIME_DIGITS = 11
const CLOCK_IDS = 1024

const ownClockId = randomInt(CLOCK_IDS)
let lastMicros = 0

export function isTid(text: unknown): boolean {
  return typeof text === 'string' && isValidTid(text)
}

/** The TID for a time in Unix microseconds and a clock id from 0 to 1023. */
export function tidFrom(micros: number, clockId: number): string {
  const validTime = Number.isSafeInteger(micros) && micros >= 0
  if (!validTime || !Number.isInteger(clockId) || clockId < 0 || clockId >= CLOCK_IDS) {
    throw new AtprotoError('invalid', `No TID has the time ${micros} and the clock id ${clockId}.`)
  }
  return encode(micros, TIME_DIGITS) + encode(clockId, 2)
}

/** A TID for now, later than every other that this process has made. */
export function nextTid(): string {
  lastMicros = Math.max(Date.now() * 1000, lastMicros + 1)
  return tidFrom(lastMicros, ownClockId)
}

/** A TID's time in Unix milliseconds. */
export function tidTime(tid: string): number {
  let micros = 0
  for (const digit of tid.slice(0, TIME_DIGITS)) micros = micros * 32 + DIGITS.indexOf(digit)
  return Math.floor(micros / 1000)
}

function encode(value: number, length: number): string {
  let text = ''
  for (let rest = value; text.length < length; rest = Math.floor(rest / 32)) {
    text = DIGITS.charAt(rest % 32) + text
  }
  return text
}
