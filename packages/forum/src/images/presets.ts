/** The box that an image is fitted to. `cover` crops it; `inside` never does. */
export const PRESETS = {
  avatar: { width: 192, height: 192, fit: 'cover' },
  banner: { width: 1500, height: 500, fit: 'cover' },
  feed_thumbnail: { width: 1000, height: 1000, fit: 'inside' },
  feed_fullsize: { width: 2000, height: 2000, fit: 'inside' },
} as const

export type ImagePreset = keyof typeof PRESETS

export function isPreset(name: string): name is ImagePreset {
  return Object.hasOwn(PRESETS, name)
}

/** The path at which the site serves a blob. */
export function imageHref(preset: ImagePreset, did: string, cid: string): string {
  return `/img/${preset}/${did.replaceAll('%', '%25')}/${cid}`
}
