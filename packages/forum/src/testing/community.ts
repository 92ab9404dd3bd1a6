import type { Forum, ForumOptions } from '../core/forum.ts'
import type { Viewer } from '../members/viewer.ts'
import { type ModerationInput, type ModerationResult, moderate } from '../moderation/moderate.ts'
import { OfflineForum } from './offline-forum.ts'

export interface Community extends Record<'owner' | 'admin' | 'mod' | 'alice' | 'bob', Viewer> {
  world: OfflineForum
  forum: Forum
  /** Moderates one subject, a moment later, with a reason. */
  decide(
    viewer: Viewer,
    action: string,
    subject: { uri: string } | Viewer,
    input?: Partial<ModerationInput>,
  ): ModerationResult
}

/** An offline forum with someone in every role. */
export function community(options: Partial<ForumOptions> = {}): Community {
  const world = new OfflineForum(options)
  return {
    world,
    forum: world.forum,
    owner: world.viewer(world.addMember('olive', 'owner')),
    admin: world.viewer(world.addMember('ada', 'admin')),
    mod: world.viewer(world.addMember('mod', 'moderator')),
    alice: world.viewer(world.addMember('alice')),
    bob: world.viewer(world.addMember('bob')),
    decide(viewer, action, subject, input) {
      world.clock++
      const subjects = ['uri' in subject ? subject.uri : subject.did]
      return moderate(world.forum, viewer, { action, subjects, reason: 'Because', ...input })
    },
  }
}
