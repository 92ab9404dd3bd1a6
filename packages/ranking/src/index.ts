export { fuseScores, type Scoring } from './fusion.ts'
export { controversy, HOUR_MS, hot, REPLY_GRAVITY, TOPIC_GRAVITY } from './scores.ts'
