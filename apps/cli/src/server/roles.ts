import { CliError } from '../program/errors.ts'
import { MAX_PORT } from '../settings/values.ts'

const ROLES = ['all', 'web', 'indexer'] as const

/** What a server process does. One file takes one indexer, and any number of web processes. */
export type Role = (typeof ROLES)[number]

/** Leaves the ports next to the site's for further web processes. */
const INDEXER_PORT_OFFSET = 100

export function roleFlag(text: string): Role {
  const role = ROLES.find((each) => each === text.trim().toLowerCase())
  if (!role) throw new CliError(`--role is "${text}". It must be all, web or indexer.`)
  return role
}

export function indexerPort(sitePort: number): number {
  const above = sitePort + INDEXER_PORT_OFFSET
  return above <= MAX_PORT ? above : sitePort - INDEXER_PORT_OFFSET
}
