export { createAppview } from './appview.ts'
export { type RequestLimitOptions, requestLimits } from './limits/request-limits.ts'
