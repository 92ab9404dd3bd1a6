import { datetimeOf, type Forum } from '@atbb/forum'
import { leaveAndErase, memberDataPage } from '@atbb/forum/member-data'
import * as members from '@atbb/forum/members'
import { space } from '@atbb/lexicon/xrpc'
import { getCookie } from 'hono/cookie'
import type { Endpoint } from '../../http/endpoint.ts'
import { joinAs } from '../../rest/members.ts'
import { type Json, privateQuery, procedure, query } from '../method.ts'
import { author, authorIf } from '../present-forum.ts'

const { member } = space.atbb

function memberView(
  forum: Forum,
  view: members.MemberView,
): Json<space.atbb.member.defs.MemberView> {
  return {
    account: author(forum, view),
    role: view.role?.name,
    joinedAt: datetimeOf(view.joinedAt),
    invitedBy: authorIf(forum, view.invitedBy),
  }
}

function branch(
  forum: Forum,
  node: members.InviteNode,
): Json<space.atbb.member.getInviteTree.Node> {
  return {
    member: memberView(forum, node),
    invited: node.invited.map((invited) => branch(forum, invited)),
  }
}

function inviteView(
  forum: Forum,
  view: members.InviteView,
): Json<space.atbb.member.defs.InviteView> {
  return {
    ...view,
    createdAt: datetimeOf(view.createdAt),
    expiresAt: datetimeOf(view.expiresAt),
    usedBy: authorIf(forum, view.usedBy),
  }
}

export const memberMethods: Endpoint[] = [
  procedure(member.join.main, joinAs),
  procedure(member.leave.main, ({ forum, viewer, c }) =>
    leaveAndErase(forum, viewer, getCookie(c, members.SIGN_IN_COOKIE)),
  ),

  privateQuery(
    member.getData.main,
    ({ forum, viewer }, { cursor }) => memberDataPage(forum, viewer, cursor),
    { costly: true },
  ),

  query(member.getMembers.main, ({ forum }, params) => {
    const { items, cursor } = members.listMembers(forum, { ...params, search: params.q })
    return { members: items.map((view) => memberView(forum, view)), cursor }
  }),

  query(
    member.getInviteTree.main,
    ({ forum }, params) => {
      const { items, cursor } = members.inviteTree(forum, params)
      return { tree: items.map((node) => branch(forum, node)), cursor }
    },
    { costly: true },
  ),

  procedure(member.createInvite.main, ({ forum, viewer }, input) => ({
    invite: inviteView(forum, members.createInvite(forum, viewer, input)),
  })),

  privateQuery(member.getInvites.main, ({ forum, viewer }, params) => {
    const { items, cursor } = members.listInvites(forum, viewer, params)
    const invites = items.map((view) => inviteView(forum, view))
    return { invites, left: members.invitesLeft(forum, viewer), cursor }
  }),

  procedure(member.revokeInvite.main, ({ forum, viewer }, input) =>
    members.revokeInvite(forum, viewer, input),
  ),

  privateQuery(member.getApplications.main, ({ forum, viewer }, params) => {
    const { items, cursor } = members.listApplications(forum, viewer, params)
    const applications = items.map((view) => ({
      ...view,
      applicant: author(forum, view.applicant),
      invitedBy: authorIf(forum, view.invitedBy),
      createdAt: datetimeOf(view.createdAt),
    }))
    return { applications, cursor }
  }),

  procedure(member.decideApplication.main, ({ forum, viewer }, input) =>
    members.decideApplication(forum, viewer, input),
  ),
  procedure(member.setRole.main, ({ forum, viewer }, input) =>
    members.setMemberRole(forum, viewer, input),
  ),
  procedure(member.remove.main, ({ forum, viewer }, input) =>
    members.removeMember(forum, viewer, input),
  ),
]
