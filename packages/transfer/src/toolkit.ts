// For packages that read other events beside transfers. None of this is in the manifest.
export {
  type ChainLog,
  type LogChunk,
  type LogQuery,
  type LogRange,
  resolveRange,
  type StreamOptions,
  streamLogs,
  transferQueries,
} from "./fetch/stream-logs.js";
