import type { Forum } from '@atbb/forum'

const LOOPBACK = ['localhost', '127.0.0.1']

/** The forum's address as a client writes it. On a developer's machine it has two spellings. */
export function originOf(forum: Forum, requestUrl: string): URL {
  const [own, asked] = [new URL(forum.publicUrl), new URL(requestUrl)]
  if (LOOPBACK.includes(own.hostname) && LOOPBACK.includes(asked.hostname))
    own.hostname = asked.hostname
  return own
}
