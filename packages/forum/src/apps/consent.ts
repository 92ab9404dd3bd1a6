import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { valueAtPath } from '../core/records.ts'
import type { Viewer } from '../members/viewer.ts'
import { findArtifact, KINDS, useArtifact } from './artifacts.ts'
import { type App, findApp } from './registry.ts'

/** Holds a request's id in the browser that made it. Only there may it be answered. */
export const APP_REQUEST_COOKIE = 'atbb-app-request'

export const CONSENT_PATH = '/oauth/consent'

/** An app's request to act for whoever is at the browser. */
export interface AppRequest {
  app: App
  redirectUri: string
  /** The handle or DID that the app expects. */
  loginHint: string | undefined
  /** Where the browser goes with the answer. */
  resumePath: string
}

export function findAppRequest(forum: Forum, id: string): AppRequest {
  const artifact = findArtifact(forum, KINDS.request, id)
  const app = findApp(forum, artifact?.clientId ?? '')
  if (!artifact || !app)
    throw new ForumError(
      'notFound',
      'This request has ended. Go back to the app, and sign in again.',
    )
  const { params, returnTo } = artifact.payload
  const hint = valueAtPath(params, 'login_hint')
  return {
    app,
    redirectUri: String(valueAtPath(params, 'redirect_uri')),
    loginHint: typeof hint === 'string' ? hint : undefined,
    resumePath: new URL(String(returnTo)).pathname,
  }
}

/** `allowedBy` is undefined for a refusal. The first answer stands. */
export function answerAppRequest(
  forum: Forum,
  id: string,
  allowedBy: Viewer | undefined,
): AppRequest {
  const request = findAppRequest(forum, id)
  useArtifact(forum, KINDS.request, id, allowedBy?.did)
  return request
}
