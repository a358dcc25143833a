// The specification's rules, as the clients of both official SDKs see them.
import { fileURLToPath } from "node:url";
import { Client, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { Client as Client1 } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport as Stdio1 } from "@modelcontextprotocol/sdk/client/stdio.js";
import { StreamableHTTPClientTransport as Http1 } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { WebStandardStreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/webStandardStreamableHttp.js";
import {
  ReadResourceRequestSchema,
  RootsListChangedNotificationSchema,
} from "@modelcontextprotocol/sdk/types.js";
import { createMcpHandler } from "@modelcontextprotocol/server";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { createServer } from "../src/index.js";
import { openShop } from "./shop.js";

const ABOUT = { name: "test", version: "1" };
const MODERN = { versionNegotiation: { mode: { pin: "2026-07-28" } } };
const script = fileURLToPath(new URL("serve-shop.js", import.meta.url));
const command = { command: process.execPath, args: [script], stderr: "ignore" };
const shop = () => createServer(openShop().library, { flat: true });
// These clients' requests go to a handler in this process, and never to a socket.
const ADDRESS = new URL("http://127.0.0.1/mcp");
const through = (handle) => ({ fetch: (url, init) => handle(new Request(url, init)) });

const WAYS = {
  "2026-07-28 on stdio": async () => [new Client(ABOUT, MODERN), new StdioClientTransport(command)],
  "2026-07-28 on HTTP": async () => [
    new Client(ABOUT, MODERN),
    new StreamableHTTPClientTransport(ADDRESS, through(createMcpHandler(shop).fetch)),
  ],
  "SDK 1 on stdio": async () => [new Client1(ABOUT), new Stdio1(command)],
  "SDK 1 on its own HTTP transport": async () => {
    const ours = new WebStandardStreamableHTTPServerTransport({ sessionIdGenerator: () => "one" });
    await shop().connect(ours);
    return [new Client1(ABOUT), new Http1(ADDRESS, through(ours.handleRequest.bind(ours)))];
  },
};

describe.each(Object.keys(WAYS))("%s", (way) => {
  let client;
  beforeAll(async () => {
    const [made, transport] = await WAYS[way]();
    client = made;
    await client.connect(transport);
    await client.listTools();
  });
  afterAll(() => client.close());

  test("a call gives structured content", async () => {
    const reply = await client.callTool({ name: "shop__echo", arguments: { value: 7 } });
    expect(reply.structuredContent).toEqual({ ok: true, value: 7 });
  });

  test("an unknown tool is protocol error -32602, with a suggestion", async () => {
    await expect(client.callTool({ name: "shop__ecko" })).rejects.toMatchObject({
      code: -32602,
      message: expect.stringContaining('Did you mean "shop__echo"?'),
    });
  });

  if (way.endsWith("stdio")) {
    test("a request of 11 MiB is error -32600, and the next is served", async () => {
      const echo = (value) => client.callTool({ name: "shop__echo", arguments: { value } });
      const [long, short] = await Promise.allSettled([echo("a".repeat(11 * 2 ** 20)), echo(7)]);
      expect(long.reason).toMatchObject({
        code: -32600,
        message: expect.stringContaining("10 MiB"),
      });
      expect(short.value.structuredContent).toEqual({ ok: true, value: 7 });
    });
  }

  test("a long call reports progress that grows", async () => {
    const seen = [];
    const controller = new AbortController();
    const options = {
      signal: controller.signal,
      onprogress: ({ progress }) => seen.push(progress) === 2 && controller.abort(),
    };
    const rest = client instanceof Client1 ? [undefined, options] : [options];
    await expect(client.callTool({ name: "shop__wait" }, ...rest)).rejects.toThrow();
    expect(seen).toEqual([1, 2]);
  });
});

test("a program adds handlers to the server in SDK 1's way", async () => {
  const server = shop();
  server.registerCapabilities({ resources: {} });
  server.setRequestHandler(ReadResourceRequestSchema, ({ params }, { signal }) => ({
    contents: [{ uri: params.uri, text: `aborted: ${signal.aborted}` }],
  }));
  const notices = [];
  server.setNotificationHandler(RootsListChangedNotificationSchema, ({ method }) => {
    notices.push(method);
  });
  const [ours, theirs] = InMemoryTransport.createLinkedPair();
  await server.connect(ours);
  const client = new Client1(ABOUT, { capabilities: { roots: { listChanged: true } } });
  await client.connect(theirs);

  expect(await client.readResource({ uri: "shop://hours" })).toEqual({
    contents: [{ uri: "shop://hours", text: "aborted: false" }],
  });
  await client.sendRootsListChanged();
  await vi.waitFor(() => expect(notices).toEqual(["notifications/roots/list_changed"]), 30_000);
});
