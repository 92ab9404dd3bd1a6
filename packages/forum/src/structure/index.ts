export { type BoardSummary, boardIndex, type CategoryGroup } from './board-index.ts'
export {
  type Board,
  type BoardAccess,
  type Category,
  defaultRole,
  type ForumSettings,
  findBoard,
  type Joining,
  type Role,
  type Structure,
} from './model.ts'
export { type Setup, type SetupStep, setUpForum } from './setup.ts'
