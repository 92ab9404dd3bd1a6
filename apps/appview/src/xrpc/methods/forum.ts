import { applicationStatus, forumRef } from '@atbb/forum/members'
import { queueCounts } from '@atbb/forum/moderation'
import { boardRights, requireProfile } from '@atbb/forum/posts'
import { boardIndex } from '@atbb/forum/structure'
import { space } from '@atbb/lexicon/xrpc'
import type { Endpoint } from '../../http/endpoint.ts'
import { SERVICE_ID, serviceDid } from '../../http/service-did.ts'
import { privateQuery, query } from '../method.ts'
import * as present from '../present-forum.ts'
import { topicViews } from '../present-posts.ts'

export const forumMethods: Endpoint[] = [
  query(space.atbb.forum.getForum.main, ({ forum }) => {
    const { settings, roles } = forum.structure()
    const { name, description, rules, logoCid, accent, joining } = settings
    return {
      forum: forumRef(forum),
      did: forum.did,
      service: serviceDid(forum) + SERVICE_ID,
      url: forum.publicUrl,
      name,
      description,
      rules,
      logo: logoCid && present.imageUrl(forum, 'avatar', forum.did, logoCid),
      accent,
      joining,
      holdFirstPosts: settings.holdFirstPosts.present,
      roles: roles.map(present.role),
    }
  }),

  query(space.atbb.forum.getBoards.main, (call) => {
    const { forum, viewer } = call
    const rights = viewer && boardRights(forum, viewer)
    const summaries = boardIndex(forum).flatMap(({ boards }) => boards)
    const latestTopics = summaries.flatMap(({ latest }) => latest ?? [])
    const topics = topicViews(call, latestTopics)
    return {
      categories: forum.structure().categories.map(present.category),
      boards: summaries.map(({ board, topicCount, replyCount, latest }) => ({
        board: present.board(board),
        topicCount,
        replyCount,
        latest: latest && topics.get(latest.id),
        posting: rights?.get(board),
      })),
    }
  }),

  query(space.atbb.actor.getProfile.main, ({ forum }, { actor }) => {
    const member = requireProfile(forum, actor)
    const profile = {
      ...present.author(forum, member),
      href: member.href,
      role: member.role && present.role(member.role),
      joinedAt: present.datetimeIf(member.joinedAt),
      ban: present.ban(member.ban),
      topicCount: member.topicCount,
      replyCount: member.replyCount,
    }
    return { profile }
  }),

  privateQuery(space.atbb.actor.getViewer.main, ({ forum, viewer }) => ({
    account: present.author(forum, viewer),
    isMember: viewer.isMember,
    role: viewer.role && present.role(viewer.role),
    permissions: [...viewer.permissions],
    ban: present.ban(viewer.ban),
    application: applicationStatus(forum, viewer.did),
    queues: queueCounts(forum, viewer),
  })),
]
