import { ProtocolError, ProtocolErrorCode } from "@modelcontextprotocol/server";
import { didYouMean, quoteName } from "@x/descripex/toolkit";
import type { Library } from "@x/discoverable";
import { Catalogue } from "./catalogue.js";
import { checkServerOptions, type ServerOptions } from "./options.js";
import { Pages } from "./pages.js";
import { withProgress } from "./progress.js";
import { type Server, sdkServer } from "./sdk-server.js";
import { fixedTools } from "./tools/fixed-tools.js";
import { flatTools } from "./tools/flat-tools.js";
import { ownTool } from "./tools/own-tool.js";

/** An MCP server for a library, ready to `connect` to a transport of SDK 1 or SDK 2. */
export function createServer(library: Library, options: ServerOptions = {}): Server {
  checkServerOptions(options);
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

  const server = sdkServer({ name, version }, { capabilities: { tools: {} }, instructions });
  server.setRequestHandler("tools/list", () => ({
    tools: all.map(({ listing, output }) =>
      output ? { ...listing, outputSchema: output.schema() } : listing,
    ),
  }));
  server.setRequestHandler("tools/call", async ({ params }, { mcpReq }) => {
    const tool = tools.get(params.name);
    if (tool === undefined) {
      const message = `There is no tool ${quoteName(params.name)}.${didYouMean(params.name, tools.keys())}`;
      throw new ProtocolError(ProtocolErrorCode.InvalidParams, message, { code: "unknown_tool" });
    }
    const result = await withProgress(mcpReq, tool.run(params.arguments ?? {}, mcpReq.signal));
    if (tool === more && result.ok) return pages.next(result.value as string);
    return pages.reply(result, tool.output?.fits);
  });
  return server;
}
