import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { freshEvent, hashOf, place, quantity } from "./sample-logs.js";

/** A JSON-RPC request, as far as the live chain reads it. */
export interface Call {
  readonly method: string;
  readonly params: readonly [string & { blockHash?: string; fromBlock: string; toBlock: string }];
}

/** A chain that grows as its `head` is raised. One block in `spacing` has a transfer. */
export interface LiveChain {
  head: number;
  readonly spacing: number;
}

/** How a node of the live chain behaves. */
export interface Manner {
  /** Milliseconds for a round trip. The node answers halfway through. */
  readonly latency: number;
  /** It answers HTTP 429 to requests beyond this many in a second. */
  readonly perSecond?: number;
  readonly rangeLimit?: number;
}

/** A running node, and how many requests it has had. */
export interface LiveNode {
  readonly url: string;
  requests: number;
  stop(): void;
}

const blockHashOf = (block: number): string => `0x${block.toString(16).padStart(64, "0")}`;

/** The result of a call. It throws what a node would refuse with. */
export function answer({ head, spacing }: LiveChain, { method, params: [first] }: Call): unknown {
  if (method === "eth_chainId") return "0x1";
  if (method === "eth_blockNumber") return quantity(head);
  if (method === "eth_getBlockReceipts") {
    const logs = logsOf(Number(first), Number(first), spacing);
    return [{ transactionHash: hashOf(`transaction ${Number(first)} 0`), logs }];
  }
  if (first === "finalized") return null;
  if (method !== "eth_getLogs") {
    const block = first === "latest" ? head : Number(first);
    const hashes = { hash: blockHashOf(block), parentHash: blockHashOf(Math.max(0, block - 1)) };
    const transactions = [hashOf(`transaction ${block} 0`)];
    return block > head ? null : { number: quantity(block), ...hashes, transactions };
  }
  const from = Number(first.blockHash ?? first.fromBlock);
  const to = Number(first.blockHash ?? first.toBlock);
  if (to > head) throw new Error("unknown block");
  return logsOf(from, to, spacing);
}

function logsOf(from: number, to: number, spacing: number): object[] {
  const logs = [];
  for (let block = Math.ceil(from / spacing) * spacing; block <= to; block += spacing) {
    logs.push({ ...place(freshEvent(`${block}`), block, 0), blockHash: blockHashOf(block) });
  }
  return logs;
}

/** Serves a chain on loopback. */
export async function startLiveNode(chain: LiveChain, manner: Manner): Promise<LiveNode> {
  const { latency, perSecond = Infinity, rangeLimit = Infinity } = manner;
  let served: number[] = [];

  function reply(call: Call): { status: number; body: object } {
    const refuse = (status: number, message: string) => ({
      status,
      body: { error: { code: -32005, message } },
    });
    served = served.filter((time) => time > performance.now() - 1000);
    if (served.length >= perSecond) return refuse(429, "Too Many Requests");
    served.push(performance.now());
    const [range] = call.params;
    if (Number(range?.toBlock) - Number(range?.fromBlock) >= rangeLimit) {
      return refuse(200, `exceed maximum block range ${rangeLimit}`);
    }
    try {
      return { status: 200, body: { result: answer(chain, call) } };
    } catch (error) {
      return refuse(200, (error as Error).message);
    }
  }

  const server = createServer(async (request, response) => {
    const call = (await json(request)) as Call & { id: number };
    node.requests++;
    await sleep(latency / 2);
    const { status, body } = reply(call);
    await sleep(latency / 2);
    response.writeHead(status).end(JSON.stringify({ jsonrpc: "2.0", id: call.id, ...body }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const node: LiveNode = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests: 0,
    stop: () => server.close().closeAllConnections(),
  };
  return node;
}
