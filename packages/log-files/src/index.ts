export type { ReadOptions } from "./file-reader.js";
export { readLogs, readTransfers } from "./read-logs.js";
export type { LogRecord } from "./record.js";
export type { FileContent } from "./text/bytes.js";
export type { TransferBatch } from "./transfers-in.js";
