const MIB = 1024 * 1024

export const LIMITS = {
  /** The words and signs of one document. */
  tokens: 10_000,
  /** The fields of one operation, once its fragments are spread. */
  fields: 5000,
  depth: 20,
  aliases: 50,
  /** The writes of one operation. */
  mutations: 10,
  /** The values that an answer would hold if every page were full. */
  cost: 100_000,
  pageSize: 100,
  groups: 1000,
  groupFields: 5,
  sortFields: 5,
  /** The comparisons and the `and` and `or` entries of one filter. */
  conditions: 100,
  /** The items of one `in`. */
  operands: 1000,
  /** The records that one request may read. A large record or a long filter counts for more. */
  scannedRecords: 250_000,
  /** What a request reads beyond this comes out of an allowance that all requests share. */
  ordinaryReads: 20_000,
  /** That allowance. It comes back evenly, and is never more than a minute's. */
  sharedReadsPerMinute: 2_000_000,
  /** The text that one request may load and send. */
  bytes: 64 * MIB,
  subscriptionsPerSocket: 100,
  subscriptions: 10_000,
  sockets: 10_000,
  /** The events that may wait for one socket's subscriptions. */
  backlog: 10_000,
  /** What may wait to be sent to one socket. */
  socketBytes: 16 * MIB,
  messageBytes: 128 * 1024,
  messagesPerMinute: 1200,
}

export type Limits = typeof LIMITS

export const DEFAULT_PAGE_SIZE = 50
