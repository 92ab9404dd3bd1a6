import type { Person } from '../people.ts'

export interface SamplePost {
  by: Person
  /** Markdown. */
  text: string
  /** Who voted it up, and down. */
  up?: Person[]
  down?: Person[]
  replies?: SampleReply[]
}

export interface SampleReply extends SamplePost {
  /** After the post that it answers. */
  hoursLater: number
  solves?: boolean
}

export interface SampleTopic extends SamplePost {
  board: string
  title: string
  hoursAgo: number
  tags: string[]
  url?: string
  pinned?: boolean
}
