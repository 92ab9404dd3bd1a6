export { type ImagePreset, imageHref } from './presets.ts'
