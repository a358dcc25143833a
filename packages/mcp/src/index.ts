export type { CallHook, ServedFunction, ServerOptions, ToolCall } from "./options.js";
export { createServer, serveStdio } from "./server.js";
