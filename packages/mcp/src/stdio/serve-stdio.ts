import { serveStdio as serve } from "@modelcontextprotocol/server/stdio";
import type { Library } from "@x/discoverable";
import type { ServerOptions } from "../options.js";
import type { Server } from "../sdk-server.js";
import { createServer } from "../server.js";
import { StdioTransport } from "./transport.js";

/** Serves a library on standard input and output, until the client closes its end. */
export async function serveStdio(library: Library, options: ServerOptions = {}): Promise<Server> {
  const server = createServer(library, options);
  const { close } = server;
  let isTaken = false;
  // The SDK picks the protocol's revision by the client's first message, and only then takes a
  // server. It takes a second one if the client asks about the new revision and then uses an old one.
  const connection = serve(
    () => {
      if (isTaken) return createServer(library, options);
      isTaken = true;
      server.close = close;
      return server;
    },
    { transport: new StdioTransport(process) },
  );
  server.close = async () => {
    await connection.close();
    server.onclose?.();
  };
  return server;
}
