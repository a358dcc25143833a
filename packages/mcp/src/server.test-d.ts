import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";
import { ReadResourceRequestSchema } from "@modelcontextprotocol/sdk/types.js";
import { discoverable } from "@x/discoverable";
import { expectTypeOf, test } from "vitest";
import { createServer } from "./index.js";

test("a program written for SDK 1 compiles", () => {
  const server = createServer(discoverable([]));
  expectTypeOf(server.connect(new StdioServerTransport())).resolves.toBeVoid();
  expectTypeOf(server.connect(new StreamableHTTPServerTransport())).resolves.toBeVoid();
  server.setRequestHandler(ReadResourceRequestSchema, ({ params }, { signal }) => {
    expectTypeOf(params.uri).toBeString();
    expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
    return { contents: [] };
  });
});
