import { Server } from "@modelcontextprotocol/sdk/server/index.js";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import { CallToolRequestSchema, ListToolsRequestSchema } from "@modelcontextprotocol/sdk/types.js";
import { didYouMean, quoteName } from "@x/descripex/toolkit";
import type { Library } from "@x/discoverable";
import { Catalogue } from "./catalogue.js";
import { checkOptions, type ServerOptions } from "./options.js";
import { Pages } from "./pages.js";
import { fixedTools } from "./tools/fixed-tools.js";
import { flatTools } from "./tools/flat-tools.js";
import { ownTool } from "./tools/own-tool.js";

const GRACE_MS = 1000;

/** An MCP server for a library, ready to `connect` to one of the SDK's transports. */
export function createServer(library: Library, options: ServerOptions = {}): Server {
  checkOptions(options);
  const { name = "discoverable", version = "0.0.0", instructions, pageSize = 20_000 } = options;
  const catalogue = new Catalogue(library, options);
  const pages = new Pages(pageSize);
  const more = ownTool(
    "more",
    "Get the next page of a long result. The function is not called again.",
    {
      params: {
        cursor: { description: "From the notice on the last page", schema: { type: "string" } },
      },
      effect: "pure",
    },
    (cursor: string) => cursor,
  );
  const all = [...(options.flat ? flatTools(catalogue) : fixedTools(catalogue)), more];
  const tools = new Map(all.map((tool) => [tool.listing.name, tool]));

  // McpServer takes only Zod schemas, and ours are JSON Schemas already.
  const server = new Server({ name, version }, { capabilities: { tools: {} }, instructions });
  server.setRequestHandler(ListToolsRequestSchema, () => ({
    tools: all.map((tool) => tool.listing),
  }));
  server.setRequestHandler(CallToolRequestSchema, async ({ params }, { signal }) => {
    const tool = tools.get(params.name);
    if (tool === undefined) {
      const message = `There is no tool ${quoteName(params.name)}.${didYouMean(params.name, tools.keys())}`;
      return pages.reply({ ok: false, error: { code: "unknown_tool", message } });
    }
    const result = await tool.run(params.arguments ?? {}, signal);
    return tool === more && result.ok ? pages.next(result.value as string) : pages.reply(result);
  });
  return server;
}

/** Serves a library on standard input and output, until the client closes its end. */
export async function serveStdio(library: Library, options: ServerOptions = {}): Promise<Server> {
  const server = createServer(library, options);
  await server.connect(new StdioServerTransport());
  // The SDK does not notice that a client has left. To close cancels what is still running, and
  // the delay lets the requests of a short pipe be answered first.
  process.stdin.once("end", () => setTimeout(() => server.close(), GRACE_MS).unref());
  process.stdout.on("error", () => server.close());
  return server;
}
