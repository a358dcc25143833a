// A JSON-RPC node on loopback, in a process of its own so that its work is not charged to a client.
// It takes a `Profile` as its argument, and sends its URL to its parent.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { freshEvent, hashOf, place, quantity, type RpcLog } from "./sample-logs.js";

/** What the chain holds, and how its node behaves. */
export interface Profile {
  readonly head: number;
  /** One block in `spacing` has `logsPerBlock` transfers. */
  readonly spacing: number;
  readonly logsPerBlock: number;
  readonly latency: number;
  /** The most blocks that it serves at once, and its words for more. */
  readonly limit?: { readonly blocks: number; readonly refusal: string };
}

interface Request {
  readonly id: number;
  readonly method: string;
  readonly params: [string & { fromBlock: string; toBlock: string }];
}

const { head, spacing, logsPerBlock, latency, limit }: Profile = JSON.parse(process.argv[2] ?? "");

function logsOf(from: number, to: number): RpcLog[] {
  const logs: RpcLog[] = [];
  for (let block = Math.ceil(from / spacing) * spacing; block <= to; block += spacing) {
    for (let i = 0; i < logsPerBlock; i++) logs.push(place(freshEvent(`${block} ${i}`), block, i));
  }
  return logs;
}

function answer({ method, params: [first] }: Request): object {
  if (method === "eth_blockNumber") return { result: quantity(head) };
  if (method === "eth_getBlockByNumber") {
    const number = Number(first);
    const logsBloom = `0x${(number % spacing === 0 ? "ff" : "00").repeat(256)}`;
    return { result: { number: first, hash: hashOf(`block ${number}`), logsBloom } };
  }
  const [from, to] = [Number(first.fromBlock), Number(first.toBlock)];
  return limit !== undefined && to - from >= limit.blocks
    ? { error: { code: -32005, message: limit.refusal } }
    : { result: logsOf(from, to) };
}

const server = createServer(async (request, response) => {
  const call = (await json(request)) as Request;
  const due = sleep(latency);
  const body = JSON.stringify({ jsonrpc: "2.0", id: call.id, ...answer(call) });
  await due;
  response.end(body);
});
server.keepAliveTimeout = 0;
server.listen(0, "127.0.0.1", () => {
  process.send?.(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
process.on("disconnect", () => process.exit());
