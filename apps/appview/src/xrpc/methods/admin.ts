import { datetimeOf, type Forum } from '@atbb/forum'
import type { Viewer } from '@atbb/forum/members'
import * as structure from '@atbb/forum/structure'
import { space } from '@atbb/lexicon/xrpc'
import type { Call, Endpoint } from '../../http/endpoint.ts'
import { privateQuery, procedure } from '../method.ts'
import * as present from '../present-forum.ts'

const { admin } = space.atbb

/** A handler for an action that takes the method's input as it is. */
function perform<Input>(
  action: (forum: Forum, viewer: Viewer, input: Input) => void,
): (call: Call<Viewer>, input: Input) => void {
  return ({ forum, viewer }, input) => action(forum, viewer, input)
}

function roleChoice(roles: string[] | undefined): structure.RoleChoice | undefined {
  return roles?.includes('*') ? 'everyone' : roles
}

export const adminMethods: Endpoint[] = [
  procedure(admin.updateSettings.main, perform(structure.updateSettings)),
  procedure(admin.updateJoining.main, perform(structure.updateJoining)),

  procedure(admin.putCategory.main, ({ forum, viewer }, { category, ...input }) => {
    const saved = category
      ? structure.updateCategory(forum, viewer, { ...input, category })
      : structure.createCategory(forum, viewer, input)
    return { category: present.category(saved) }
  }),
  procedure(admin.reorderCategory.main, perform(structure.reorderCategory)),
  procedure(admin.deleteCategory.main, perform(structure.deleteCategory)),

  procedure(
    admin.putBoard.main,
    ({ forum, viewer }, { board, topicRoles, replyRoles, ...rest }) => {
      const input = {
        ...rest,
        topicRoles: roleChoice(topicRoles),
        replyRoles: roleChoice(replyRoles),
      }
      const saved = board
        ? structure.updateBoard(forum, viewer, { ...input, board })
        : structure.createBoard(forum, viewer, input)
      return { board: present.board(saved) }
    },
  ),
  procedure(admin.reorderBoard.main, perform(structure.reorderBoard)),
  procedure(admin.deleteBoard.main, perform(structure.deleteBoard)),

  procedure(admin.putRole.main, ({ forum, viewer }, { role, ...input }) => {
    const saved = role
      ? structure.updateRole(forum, viewer, { ...input, role })
      : structure.createRole(forum, viewer, input)
    return { role: present.role(saved) }
  }),
  procedure(admin.deleteRole.main, perform(structure.deleteRole)),

  privateQuery(
    admin.getDashboard.main,
    ({ forum, viewer }) => {
      const { stream, account, outbox, refusals, activity } = structure.getDashboard(forum, viewer)
      return {
        connected: stream.connected,
        lagSeconds: Math.round(stream.lagSeconds),
        account: account.state,
        waitingWrites: outbox.count,
        refusals: refusals.map(({ uri, reason, refusedAt }) => ({
          uri,
          reason,
          refusedAt: datetimeOf(refusedAt),
        })),
        activity: activity.map((day) => ({ ...day, start: datetimeOf(day.start) })),
      }
    },
    { costly: true },
  ),
]
