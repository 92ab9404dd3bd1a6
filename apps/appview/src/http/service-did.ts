import type { Forum } from '@atbb/forum'

export const SERVICE_ID = '#atbb_appview'

function webDid(host: string): string {
  return `did:web:${encodeURIComponent(host)}`
}

/** The site's did:web. On loopback it names `localhost`, the one host that resolves without TLS. */
export function serviceDid(forum: Forum): string {
  return webDid(
    new URL(forum.publicUrl).host.replace(/^(127\.0\.0\.1|\[::1\])(?=:|$)/, 'localhost'),
  )
}

/** What a service token's `aud` may be, each bare or with a service fragment. */
export function audiencesOf(forum: Forum): string[] {
  return [...new Set([serviceDid(forum), webDid(new URL(forum.publicUrl).host), forum.did])]
}
