export type { CallHook, ServedFunction, ServerOptions, ToolCall } from "./options.js";
export type { Server } from "./sdk-server.js";
export { createServer } from "./server.js";
export { serveStdio } from "./stdio/serve-stdio.js";
