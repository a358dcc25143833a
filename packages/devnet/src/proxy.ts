import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { post } from "./rpc.js";

/** A JSON-RPC request that reached the proxy. */
export interface ProxyCall {
  readonly method: string;
  readonly params: readonly unknown[];
  /** The URL's path and query. */
  readonly path: string;
  readonly headers: IncomingHttpHeaders;
}

/** A JSON-RPC reply, less the id that the proxy adds. */
export type RpcReply =
  | { readonly result: unknown }
  | {
      readonly error: { readonly code: number; readonly message: string; readonly data?: unknown };
    };

/**
 * What to answer: a JSON-RPC reply, any other `body`, a connection `reset`, or silence (`hang`).
 * `broken` sends half of the body, and then resets (`cut`), ends (`short`) or goes silent (`stall`).
 * `extra` holds further keys of the JSON-RPC reply.
 */
export type ProxyReply =
  | "reset"
  | "hang"
  | ((RpcReply | { readonly body: string }) & {
      readonly status?: number;
      readonly headers?: Readonly<Record<string, string>>;
      readonly extra?: Readonly<Record<string, unknown>>;
      readonly broken?: "cut" | "short" | "stall";
    });

/** Decides each answer. `forward` asks the real node, as often as it is called. */
export type ProxyHandler = (
  call: ProxyCall,
  forward: (change?: Partial<Pick<ProxyCall, "method" | "params">>) => Promise<RpcReply>,
) => ProxyReply | Promise<ProxyReply>;

/** How the node behind a proxy should seem to be set up. */
export interface ProxyOptions {
  /** Methods that it does not offer. */
  readonly hide?: readonly (string | RegExp)[];
  /** The most calls that it takes in a batch. With 0 it takes no batch. */
  readonly batchLimit?: number;
  /** Milliseconds added to each HTTP request. */
  readonly latency?: number;
}

/** A running proxy. */
export interface FaultProxy {
  readonly url: string;
  /** Every request so far, in order of arrival. */
  readonly calls: ProxyCall[];
  /** How many calls each HTTP request held. */
  readonly requests: number[];
  /** Rejects if the handler has thrown, so that a fault in a test cannot pass for an injected one. */
  stop(): Promise<void>;
}

interface Envelope {
  readonly id: unknown;
  readonly method: string;
  readonly params?: readonly unknown[];
}

/** Starts a loopback proxy in front of `upstream`, to inject the faults that anvil does not have. */
export async function startProxy(
  upstream: string,
  handle: ProxyHandler = (_, forward) => forward(),
  { hide = [], batchLimit = Number.POSITIVE_INFINITY, latency = 0 }: ProxyOptions = {},
): Promise<FaultProxy> {
  const calls: ProxyCall[] = [];
  const requests: number[] = [];
  const thrown: unknown[] = [];

  const server = createServer(async (request, response) => {
    const body = (await json(request).catch(() => null)) as Envelope | Envelope[] | null;
    if (body === null) return void response.destroy();
    requests.push([body].flat().length);
    if (latency > 0) await sleep(latency);
    if (Array.isArray(body) && body.length > batchLimit) {
      return send(response, { result: null }, batchRefusal(body, batchLimit));
    }
    const answer = async ({ method, params = [] }: Envelope): Promise<ProxyReply> => {
      const call = { method, params, path: request.url ?? "/", headers: request.headers };
      calls.push(call);
      if (hide.some((name) => (typeof name === "string" ? name === method : name.test(method)))) {
        const message = `the method ${method} does not exist/is not available`;
        return { error: { code: -32601, message } };
      }
      return handle(call, async (change) => {
        const reply = await post(upstream, { jsonrpc: "2.0", id: 1, method, params, ...change });
        const { result, error } = reply as { result?: unknown; error?: never };
        return error === undefined ? { result } : { error };
      });
    };
    try {
      const envelopes = [body].flat();
      const replies = await Promise.all(envelopes.map(answer));
      const texts = replies.map((reply, index) => textOf(reply, envelopes[index]?.id));
      // ethers sends batches. A fault of the connection hits the whole of one.
      const fault = replies.find(isHttpFault) ?? { result: null };
      const isBatch = Array.isArray(body) && !isHttpFault(fault);
      send(
        response,
        fault,
        isBatch ? `[${texts.join(",")}]` : (texts[Math.max(0, replies.indexOf(fault))] ?? ""),
      );
    } catch (error) {
      thrown.push(error);
      response.destroy();
    }
  });
  // A connection that the server ends for idleness would be a fault that no test asked for.
  server.keepAliveTimeout = 0;
  await once(server.listen({ host: "127.0.0.1", port: 0, backlog: 4096 }), "listening");

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    calls,
    requests,
    async stop() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
      if (thrown.length > 0) throw thrown[0];
    },
  };
}

/** A handler that forwards every call, and changes the results of the methods named. */
export function rewrite(
  changes: Readonly<Record<string, (result: never, call: ProxyCall) => unknown>>,
): ProxyHandler {
  return async (call, forward) => {
    const [reply, change] = [await forward(), changes[call.method]];
    if (change === undefined || "error" in reply) return reply;
    return { result: await change(reply.result as never, call) };
  };
}

// geth answers a long batch with one error under the first call's id, and gateways with no id.
function batchRefusal([first]: readonly Envelope[], limit: number): string {
  const refuse = (message: string, id: unknown): string =>
    textOf({ error: { code: -32600, message } }, id);
  return limit === 0
    ? refuse("batch requests are not supported", null)
    : `[${refuse("batch too large", first?.id)}]`;
}

function isHttpFault(reply: ProxyReply): boolean {
  return (
    typeof reply === "string" || ["body", "status", "headers", "broken"].some((key) => key in reply)
  );
}

function textOf(reply: ProxyReply, id: unknown): string {
  if (typeof reply === "string") return "";
  if ("body" in reply) return reply.body;
  const outcome = "error" in reply ? { error: reply.error } : { result: reply.result };
  return JSON.stringify({ jsonrpc: "2.0", id, ...outcome, ...reply.extra });
}

function send(response: ServerResponse, reply: ProxyReply, text: string): void {
  if (reply === "hang") return;
  if (reply === "reset") {
    // Node never closes a socket that is reset while it is ending, and then spins at exit.
    const { socket } = response;
    return void (socket?.writableEnded ? socket.destroy() : socket?.resetAndDestroy());
  }
  const { status = 200, headers, broken } = reply;
  const type = /^[[{]/.test(text) ? "application/json" : "text/html";
  response.writeHead(status, { "content-type": type, ...headers });
  const half = text.slice(0, text.length >> 1);
  if (broken === "cut") response.write(half, () => response.destroy());
  else if (broken === "stall") response.write(half);
  else response.end(broken === "short" ? half : text);
}
