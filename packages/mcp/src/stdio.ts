import { PassThrough } from "node:stream";
import { StdioServerTransport, serveStdio as serve } from "@modelcontextprotocol/server/stdio";
import type { Library } from "@x/discoverable";
import type { ServerOptions } from "./options.js";
import type { Server } from "./sdk-server.js";
import { createServer } from "./server.js";

const GRACE_MS = 1000;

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
    { transport: patientTransport() },
  );
  server.close = async () => {
    await connection.close();
    server.onclose?.();
  };
  return server;
}

/** To close cancels what is still running, so this lets the requests of a short pipe finish first. */
function patientTransport(): StdioServerTransport {
  const input = process.stdin.pipe(new PassThrough(), { end: false });
  process.stdin.once("end", () => setTimeout(() => input.end(), GRACE_MS).unref());
  const transport = new StdioServerTransport(input, process.stdout);
  const close = transport.close.bind(transport);
  transport.close = () => {
    process.stdin.unpipe(input).pause();
    return close();
  };
  return transport;
}
