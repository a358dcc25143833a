import { isRecord } from "@x/descripex/toolkit";
import { isBehind, lacksHistory } from "../errors/missing-block.js";
import { isHex, readQuantity, toQuantity } from "../hex.js";
import { isRpcFailure, isTransient, type RpcFailure, toFailure } from "../rpc/failure.js";
import type { Transport } from "../rpc/transport.js";
import { backoff, sleep } from "../rpc/wait.js";
import { askBlock, askHead } from "./look-ups.js";

// From the best to the worst.
const VERDICTS = ["kept", "refused", "null", "ignored"] as const;

/**
 * What a node does when it is asked for the state of a block:
 * - `kept`: it answers, and nothing suggests another block.
 * - `refused`: it gives an error, as a real read there will.
 * - `null`: it has dropped the state, and gives a null balance and a nonce of 0, as Besu does.
 * - `ignored`: it answers from its latest block, as HyperEVM's public node does.
 */
export type StateVerdict = (typeof VERDICTS)[number];

/** Which node to ask for the state of a block, and what it does there. */
export interface StateProbe {
  /** The transport that was given, or the best node of its list if another would mislead. */
  readonly node: Transport;
  readonly verdict: StateVerdict;
}

/** What a node gave at one block. `undefined` stands for a refusal. */
interface Sample {
  readonly balance: bigint | null | undefined;
  readonly call: { number: number; timestamp: number; balance: bigint } | undefined;
}

// Nothing can leave the zero address, so its balance only grows.
const WITNESS = "0x0000000000000000000000000000000000000000";
// Creation code that returns NUMBER, TIMESTAMP and the witness's BALANCE, in any version of the EVM.
const CODE = "0x436000524260205260003160405260606000f3";
const FAR_AHEAD = 1_000_000;
// How many blocks the back ends behind one URL may be apart.
const NEAR = 64;
// How many blocks are searched for a transaction.
const RECENT = 16;

/**
 * Finds out, in six small requests, whether a node's answers about a past block can be believed.
 * A block at or beyond `head` is not probed: the latest state is the right one for it.
 */
export async function probeState(
  node: Transport,
  block: number,
  head?: number,
): Promise<StateProbe> {
  const latest = head ?? (await askHead(node));
  if (block >= latest) return { node, verdict: "kept" };
  // Any node of a list may come to answer, so all that are up are probed.
  const awake = node.nodes.filter((each) => each.restsFor() === 0);
  const outcomes = await Promise.allSettled(
    (awake.length > 0 ? awake : node.nodes).map(async (each) => ({
      node: each,
      verdict: await judge(each, block, latest),
    })),
  );
  const probes = outcomes
    .flatMap((outcome) => (outcome.status === "fulfilled" ? outcome.value : []))
    .sort((a, b) => VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict));
  const [best] = probes;
  if (best === undefined) throw (outcomes[0] as PromiseRejectedResult).reason;
  return probes.some(misleads) ? best : { node, verdict: best.verdict };
}

/**
 * The transport on which to read the state of a block. Fails with `rpc_error` (`no_history`) if the
 * node would give a null, a zero or its latest state instead.
 */
export async function requireState(
  node: Transport,
  block: number,
  head?: number,
): Promise<Transport> {
  const probe = await probeState(node, block, head);
  if (!misleads(probe)) return probe.node;
  const note =
    probe.verdict === "null"
      ? `it has no state for block ${block}`
      : `it answers for block ${block} from its latest block`;
  const fault = { reason: "no_history", delivery: "refused", note } as const;
  throw toFailure(fault, "eth_getBalance", probe.node.host, []);
}

function misleads({ verdict }: StateProbe): boolean {
  return verdict === "null" || verdict === "ignored";
}

async function judge(node: Transport, block: number, head: number): Promise<StateVerdict> {
  // The latest comes first, so that an answer from the latest block cannot look older than it.
  const [now, ahead] = await Promise.all([
    sample(node, "latest"),
    askBalance(node, toQuantity(head + FAR_AHEAD)),
  ]);
  const then = await sample(node, toQuantity(block));
  if (then.balance === null && (await staysNull(node, block, head))) return "null";
  const isIgnored =
    contradictsCall(now, then) ||
    (await callsLatest(node, { now, then, block, head })) ||
    (typeof ahead === "bigint" &&
      (await (now.balance ? startsAsItEnds(node, now.balance, block) : nonceIsLate(node, head))));
  if (isIgnored) return "ignored";
  return then.balance === undefined ? "refused" : "kept";
}

// A back end that lags can give null too.
async function staysNull(node: Transport, block: number, head: number): Promise<boolean> {
  const looks = head - block > NEAR ? 0 : Math.min(node.retries, 2);
  for (let count = 1; count <= looks; count++) {
    await sleep(backoff(count), node.signal);
    if ((await askBalance(node, toQuantity(block))) !== null) return false;
  }
  return true;
}

// On some chains the two never agree, since the EVM counts the coin in another unit.
function contradictsCall(now: Sample, then: Sample): boolean {
  if (typeof now.balance !== "bigint" || now.balance !== now.call?.balance) return false;
  if (typeof then.balance !== "bigint" || then.call === undefined) return false;
  return then.balance >= now.balance && then.call.balance < now.balance;
}

async function callsLatest(
  node: Transport,
  { now, then, block, head }: { now: Sample; then: Sample; block: number; head: number },
): Promise<boolean> {
  if (now.call === undefined || then.call === undefined) return false;
  const { number, timestamp } = then.call;
  if (number === block) return false;
  // Some nodes run a call as the first of the next block.
  if (Math.abs(now.call.number - head) <= NEAR) {
    return number > block && number >= Math.min(block + 2, now.call.number);
  }
  // Arbitrum's NUMBER is Ethereum's, but its TIMESTAMP is its own.
  if (timestamp < now.call.timestamp) return false;
  return timestamp > ((await askBlock(node, block))?.timestamp ?? timestamp);
}

// An answer for a block that does not exist proves nothing alone: Frontier's nodes give zero there.
async function startsAsItEnds(node: Transport, latest: bigint, block: number): Promise<boolean> {
  const first = await askBalance(node, toQuantity(Math.min(block, 1)));
  if (typeof first !== "bigint" || first < latest) return false;
  // HyperEVM pays its tips to the witness, whose balance may have grown in the meantime.
  return first === latest || first <= ((await askBalance(node, "latest")) ?? 0n);
}

// A witness that holds nothing shows nothing, but a sender's nonce cannot count a later transaction.
async function nonceIsLate(node: Transport, head: number): Promise<boolean> {
  for (let number = head; number > Math.max(0, head - RECENT); number--) {
    const sent = (await askBlock(node, number, { full: true }))?.transactions?.at(-1);
    if (!isRecord(sent)) continue;
    const before = await ask(node, "eth_getTransactionCount", [sent.from, toQuantity(number - 1)]);
    const [count, nonce] = [readQuantity(before), readQuantity(sent.nonce)];
    if (count !== null && nonce !== null) return count > nonce;
  }
  return false;
}

async function sample(node: Transport, block: string): Promise<Sample> {
  const [balance, output] = await Promise.all([
    askBalance(node, block),
    ask(node, "eth_call", [{ data: CODE }, block]),
  ]);
  if (!isHex(output, 96)) return { balance, call: undefined };
  const word = (index: number): bigint => BigInt(`0x${output.slice(2 + 64 * index).slice(0, 64)}`);
  return {
    balance,
    call: { number: Number(word(0)), timestamp: Number(word(1)), balance: word(2) },
  };
}

async function askBalance(node: Transport, block: string): Promise<Sample["balance"]> {
  const result = await ask(node, "eth_getBalance", [WITNESS, block]);
  return result === null ? null : (readQuantity(result) ?? undefined);
}

// An outage is thrown: a node that could not be probed must not pass for a sound one.
async function ask(node: Transport, method: string, params: unknown[]): Promise<unknown> {
  try {
    const read = (result: unknown): { result: unknown } => ({ result });
    return (await node.request(method, params, { read, retry: isOutage })).result;
  } catch (error) {
    if (!isRpcFailure(error) || error.code === "aborted" || isOutage(error)) throw error;
    return undefined;
  }
}

function isOutage(failure: RpcFailure): boolean {
  if (failure.delivery === "not_sent") return true;
  // Some providers pass a node's refusal on with HTTP 500.
  const isRefusal = failure.reason === "server_error" && failure.rpcCode !== undefined;
  return isTransient(failure) && !isRefusal && !isBehind(failure) && !lacksHistory(failure);
}
