import type { Forum } from '../core/forum.ts'
import { loadViewer, throughApp, type Viewer } from '../members/viewer.ts'
import { findArtifact, KINDS } from './artifacts.ts'

export interface AppToken {
  /** Its member, without any staff permission. */
  viewer: Viewer
  /** The thumbprint of the key that must sign a proof with each use, if it is bound to one. */
  keyThumbprint: string | undefined
  /** False once the consent behind it has been taken back. */
  isGranted(): boolean
}

export function findAppToken(forum: Forum, token: string): AppToken | undefined {
  const { did, grantId, payload } = findArtifact(forum, KINDS.accessToken, token) ?? {}
  const isGranted = (): boolean => findArtifact(forum, KINDS.grant, grantId ?? '') !== undefined
  if (!did || !isGranted()) return undefined
  const keyThumbprint = typeof payload?.jkt === 'string' ? payload.jkt : undefined
  return { viewer: throughApp(loadViewer(forum, did)), keyThumbprint, isGranted }
}
