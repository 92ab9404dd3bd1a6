export { type StandIn, startStandIn } from './endpoint-stand-in.ts'
export { modelIsAtHand } from './real-model.ts'
