import { space } from '@atbb/lexicon'
import { RecordReader } from '../core/records.ts'

const schemas = space.atbb.forum

export const forumRecords = new RecordReader(schemas.forum.main)
export const categoryRecords = new RecordReader(schemas.category.main)
export const boardRecords = new RecordReader(schemas.board.main)
export const roleRecords = new RecordReader(schemas.role.main)
