export { type ImagePreset, imageHref } from './presets.ts'
export { type ServedImage, serveImage } from './proxy.ts'
export { MAX_IMAGE_BYTES, type PreparedImage, prepareImage } from './transcode.ts'
export {
  type Attachment,
  findUpload,
  isUploadId,
  publishAttachments,
  stageUpload,
} from './uploads.ts'
