export { createAppview } from './appview.ts'
export { closeGraphql } from './graphql/service.ts'
export { graphqlUpgrades, isGraphqlUpgrade } from './graphql/sockets.ts'
export { type RequestLimitOptions, requestLimits } from './limits/request-limits.ts'
