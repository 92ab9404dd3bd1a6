export {
  type BoardInput,
  createBoard,
  deleteBoard,
  holdsTopics,
  type RoleChoice,
  reorderBoard,
  updateBoard,
} from './board-actions.ts'
export { type BoardSummary, boardIndex, type CategoryGroup } from './board-index.ts'
export {
  createCategory,
  deleteCategory,
  reorderCategory,
  updateCategory,
} from './category-actions.ts'
export {
  type Dashboard,
  type DayOfActivity,
  dismissAbandonedWrites,
  getDashboard,
} from './dashboard.ts'
export { type Direction, type SectionInput, STRUCTURE_LIMITS } from './editing.ts'
export { setLogo } from './logo.ts'
export { boardNamed, categoryNamed, roleNamed } from './lookup.ts'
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
export {
  createRole,
  deleteRole,
  LOWEST_PRIORITY,
  mayEditRole,
  type RoleInput,
  updateRole,
} from './role-actions.ts'
export {
  type JoiningInput,
  type SettingsInput,
  updateJoining,
  updateSettings,
} from './settings-actions.ts'
export { type Setup, type SetupStep, setUpForum } from './setup.ts'
