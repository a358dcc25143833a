import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { createServer } from "../src/index.js";

/** The SDK's client, connected to a server for `library`. */
export async function connect(library, options) {
  const [ours, theirs] = InMemoryTransport.createLinkedPair();
  await createServer(library, options).connect(ours);
  const client = new Client({ name: "test", version: "1" });
  await client.connect(theirs);
  const reply = (name, args, more) => client.callTool({ name, arguments: args }, undefined, more);
  async function use(name, args, more) {
    const { content, isError = false } = await reply(name, args, more);
    return { isError, ...JSON.parse(content[0].text) };
  }
  /** Calls a function of the shop, in whichever mode the server is. */
  const call = (fn, args, more) =>
    options?.flat
      ? use(`shop__${fn}`, args, more)
      : use("call", { module: "shop", function: fn, args }, more);
  return { tools: (await client.listTools()).tools, reply, use, call };
}
