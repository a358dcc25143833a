import { createHash } from "node:crypto";
import { type Hex, transferTopics } from "@x/transfer";

/** A log as a node sends it. */
export interface RpcLog {
  address: Hex;
  topics: [Hex, ...Hex[]];
  data: Hex;
  blockNumber: Hex;
  transactionHash: Hex;
  transactionIndex: Hex;
  blockHash: Hex;
  logIndex: Hex;
  removed: boolean;
}

type Event = Pick<RpcLog, "address" | "topics" | "data">;

const [TRANSFER, SINGLE, BATCH] = transferTopics();

/** 32 bytes that look random and are the same for the same name. */
export function hashOf(name: string): Hex {
  return `0x${createHash("sha256").update(name).digest("hex")}`;
}

/** A number as JSON-RPC writes it. */
export function quantity(value: number): Hex {
  return `0x${value.toString(16)}`;
}

function words(...values: (number | bigint)[]): Hex {
  return `0x${values.map((value) => value.toString(16).padStart(64, "0")).join("")}`;
}

function wallet(name: string): Hex {
  return words(BigInt(hashOf(name).slice(0, 42)));
}

function fraction(name: string): number {
  return Number(hashOf(name).slice(0, 10)) / 2 ** 32;
}

/** An ERC-20 transfer of one of 20 tokens, between wallets that no other `name` gives. */
export function freshEvent(name: string): Event {
  const seed = hashOf(name);
  return {
    address: hashOf(`token ${Number(seed.slice(0, 6)) % 20}`).slice(0, 42) as Hex,
    topics: [TRANSFER, wallet(`from ${name}`), wallet(`to ${name}`)],
    data: words(BigInt(seed.slice(0, 20))),
  };
}

/** An event as a block holds them: 45% are transfers, and a few wallets and tokens make most. */
export function mixedEvent(name: string, population: string): Event {
  // The nth most active is drawn about 1/n as often as the first.
  const rank = (role: string, size: number): number => Math.floor(size ** fraction(role + name));
  const party = (role: string): Hex => wallet(`${population} ${rank(role, 50_000)}`);
  const address = hashOf(`${population} token ${rank("token", 1000)}`).slice(0, 42) as Hex;
  const [from, to, amount] = [party("from"), party("to"), BigInt(hashOf(name).slice(0, 20))];
  const kind = fraction(`kind ${name}`);
  if (kind < 0.4) return { address, topics: [TRANSFER, from, to], data: words(amount) };
  if (kind < 0.43) return { address, topics: [TRANSFER, from, to, words(amount)], data: "0x" };
  if (kind < 0.445) return { address, topics: [SINGLE, from, from, to], data: words(7, amount) };
  if (kind < 0.45) {
    const data = words(64, 192, 3, 1, 2, 3, 3, amount, 1, 1);
    return { address, topics: [BATCH, from, from, to], data };
  }
  const data = kind < 0.8 ? words(amount) : words(amount, 0, 0, amount);
  return { address, topics: [hashOf(`event ${rank("event", 30)}`), from, to], data };
}

/** An event at a place in the chain, with two logs to a transaction. */
export function place(event: Event, block: number, index: number): RpcLog {
  return {
    ...event,
    blockNumber: quantity(block),
    transactionHash: hashOf(`transaction ${block} ${index >> 1}`),
    transactionIndex: quantity(index >> 1),
    blockHash: hashOf(`block ${block}`),
    logIndex: quantity(index),
    removed: false,
  };
}
