import { isIP } from 'node:net'
import { homedir } from 'node:os'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { isDid, parseIdentifier } from '@atbb/atproto'
import type { LogLevel } from '../program/log.ts'

// Each reader takes a setting's text, and gives undefined if it is not of that kind.

export const MAX_PORT = 65_535
const COLLECTION = /^[a-z][a-z0-9-]*(\.[a-z0-9-]+)+\.([a-z][a-z0-9]*|\*)$/i
const LOG_LEVELS: LogLevel[] = ['debug', 'info', 'warn', 'error']
const UNIT_MS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 }
const INTERVAL = /^([1-9]\d{0,3}) *(s|sec(ond)?s?|m|min(ute)?s?|h|hours?|d|days?)$/

function listOf(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean)
}

export function readHandle(text: string): string | undefined {
  return parseIdentifier(text) ?? undefined
}

export function readDid(text: string): string | undefined {
  const identifier = readHandle(text)
  return isDid(identifier) ? identifier : undefined
}

/** A bare domain name stands for its https URL. */
export function readUrl(text: string): string | undefined {
  const url = URL.parse(/^[\w-]+(\.[\w-]+)*\.[a-z]{2,}\/?$/i.test(text) ? `https://${text}` : text)
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.search) return undefined
  return `${url.origin}${url.pathname}`.replace(/\/+$/, '')
}

export function readOrigin(text: string): string | undefined {
  const url = readUrl(text)
  return url && new URL(url).origin === url ? url : undefined
}

export function readStreamUrls(text: string): string[] | undefined {
  const urls = listOf(text)
  return urls.every((url) => /^(ws|http)s?:\/\//i.test(url) && URL.canParse(url)) ? urls : undefined
}

export function readPath(text: string, dir: string): string {
  return resolve(dir, text.replace(/^~(?=\/)/, homedir()))
}

export function readDatabasePath(text: string, dir: string): string | undefined {
  if (/^file:\/\/(localhost)?\//i.test(text)) return fileURLToPath(text)
  if (/^file:/i.test(text)) return readPath(decodeURI(text.replace(/^file:(\/\/)?/i, '')), dir)
  return /^[\w+]+:\/\/|^:memory:$/.test(text) ? undefined : readPath(text, dir)
}

export function readHost(text: string): string | undefined {
  const host = text.replace(/^\[(.*)\]$/, '$1').toLowerCase()
  return isIP(host) || /^[\w.-]+$/.test(host) ? host : undefined
}

export function readPort(text: string): number | undefined {
  const port = Number(text)
  return /^\d+$/.test(text) && port >= 1 && port <= MAX_PORT ? port : undefined
}

export function readCollections(text: string): string[] | undefined {
  const names = listOf(text)
  return names.every((name) => COLLECTION.test(name)) ? names : undefined
}

export function readSwitch(text: string): boolean | undefined {
  if (/^(on|true|yes|1)$/i.test(text)) return true
  return /^(off|false|no|0)$/i.test(text) ? false : undefined
}

/** In milliseconds, and 0 for off. */
export function readInterval(text: string): number | undefined {
  if (readSwitch(text) === false) return 0
  const [, count, unit = ''] = INTERVAL.exec(text.toLowerCase()) ?? []
  const unitMs = UNIT_MS[unit.charAt(0)]
  return unitMs && Number(count) * unitMs
}

export function readWholeNumber(text: string): number | undefined {
  return /^\d{1,4}$/.test(text) ? Number(text) : undefined
}

export function readCount(text: string): number | undefined {
  return readWholeNumber(text) || undefined
}

export function readSecret(text: string): string | undefined {
  return /^\S{16,}$/.test(text) ? text : undefined
}

export function readLogLevel(text: string): LogLevel | undefined {
  return LOG_LEVELS.find((level) => level === text.toLowerCase())
}

export function readProxyCount(text: string): number | undefined {
  const count = /^\d$/.test(text) ? text : readSwitch(text)
  return count === undefined ? undefined : Number(count)
}
