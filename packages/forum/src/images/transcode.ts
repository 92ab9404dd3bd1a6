import type { Sharp } from 'sharp'
import { ForumError } from '../core/errors.ts'
import { type ImagePreset, PRESETS } from './presets.ts'

export const MAX_IMAGE_BYTES = 20 * 1024 * 1024
/** What a post's record may refer to. */
const MAX_PREPARED_BYTES = 5 * 1024 * 1024
/** Of all frames together. */
const MAX_PIXELS = 110_000_000
const MAX_SECONDS = 20

export interface PreparedImage {
  bytes: Uint8Array<ArrayBuffer>
  mimeType: 'image/webp'
  width: number
  height: number
}

/** Told by their first bytes, so that no other decoder, such as SVG's, ever sees a member's file. */
const RASTER_FORMATS = /^(?:ffd8ff|89504e47|47494638|52494646.{8}57454250|.{8}66747970617669)/

async function open(bytes: Uint8Array, animated: boolean): Promise<Sharp> {
  const { default: sharp } = await import('sharp')
  sharp.cache(false)
  return sharp(bytes, { animated, autoOrient: true, limitInputPixels: MAX_PIXELS, failOn: 'error' })
}

/** Re-encodes an image to fit a preset. Only its pixels survive: EXIF and the like do not. */
export async function transcode(bytes: Uint8Array, preset: ImagePreset): Promise<PreparedImage> {
  if (!RASTER_FORMATS.test(Buffer.from(bytes.subarray(0, 12)).toString('hex')))
    throw new ForumError('invalid', 'That file is not a JPEG, PNG, WebP, GIF or AVIF image.')
  const box = PRESETS[preset]
  const image = await open(bytes, box.fit === 'inside')
  try {
    const { data, info } = await image
      .resize({ ...box, withoutEnlargement: true })
      .webp({ quality: 84, effort: 3 })
      .timeout({ seconds: MAX_SECONDS })
      .toBuffer({ resolveWithObject: true })
    const height = info.pageHeight ?? info.height
    return { bytes: new Uint8Array(data), mimeType: 'image/webp', width: info.width, height }
  } catch (cause) {
    const message = `That image is damaged, or has over ${MAX_PIXELS / 1e6} million pixels.`
    throw new ForumError('invalid', message, { cause })
  }
}

/** Makes a picked file fit to publish: upright, of a sensible size, and without its metadata. */
export async function prepareImage(bytes: Uint8Array): Promise<PreparedImage> {
  if (bytes.length > MAX_IMAGE_BYTES)
    throw new ForumError('invalid', `An image can be ${MAX_IMAGE_BYTES / 2 ** 20} MB at most.`)
  const image = await transcode(bytes, 'feed_fullsize')
  if (image.bytes.length <= MAX_PREPARED_BYTES) return image
  const message = `That image is still over ${MAX_PREPARED_BYTES / 2 ** 20} MB after compression.`
  throw new ForumError('invalid', message)
}
