import { imageHref } from '@atbb/forum/images'
import { type AuthorView, INVALID_HANDLE } from '@atbb/forum/members'
import { hueOf, initialOf } from './format.ts'
import { type Html, html } from './html.ts'

export type AvatarSize = 'small' | 'medium' | 'large'

export function nameOf({ displayName, handle, did }: AuthorView): string {
  return displayName ?? (handle === INVALID_HANDLE ? did : handle)
}

/** For someone who has no picture: their initial, on a colour of their own. */
export function initialAvatar(name: string, size: AvatarSize = 'medium', seed = name): Html {
  return html`<span class="avatar ${size} ${hueOf(seed)}" data-initial="${initialOf(name)}" aria-hidden="true"></span>`
}

export function avatar(person: AuthorView, size: AvatarSize = 'medium'): Html {
  if (!person.avatarCid) return initialAvatar(nameOf(person), size, person.did)
  return html`<img class="avatar ${size}" src="${imageHref('avatar', person.did, person.avatarCid)}" alt="" loading="lazy">`
}

/** Anyone can take any display name, so the handle goes with it. */
export function handleOf({ displayName, handle }: AuthorView): Html | undefined {
  if (!displayName || handle === INVALID_HANDLE) return undefined
  return html`<span class="handle">@${handle}</span>`
}

export function personLink(person: AuthorView): Html {
  return html`<a class="person" href="${person.href}"><bdi>${nameOf(person)}</bdi></a>`
}
