import type { Endpoint } from '../http/endpoint.ts'
import { searchMethod } from '../search/method.ts'
import { adminMethods } from './methods/admin.ts'
import { feedMethods } from './methods/feed.ts'
import { forumMethods } from './methods/forum.ts'
import { memberMethods } from './methods/member.ts'
import { moderationMethods } from './methods/moderation.ts'
import { notificationMethods } from './methods/notification.ts'
import { readingMethods } from './methods/reading.ts'

/** Every method that lexicons/ defines, in the order of the reference. */
export const METHODS: Endpoint[] = [
  ...feedMethods,
  searchMethod,
  ...forumMethods,
  ...readingMethods,
  ...notificationMethods,
  ...memberMethods,
  ...moderationMethods,
  ...adminMethods,
]
