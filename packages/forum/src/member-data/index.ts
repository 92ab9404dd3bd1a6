export { downloadMemberData, type MemberDataPage, memberDataPage } from './download.ts'
export { deleteOwnRecords, leaveAndErase } from './erase.ts'
