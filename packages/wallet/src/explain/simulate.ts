import { isRecord } from "@x/descripex/toolkit";
import {
  chainRules,
  type Hex,
  haltIn,
  haltOf,
  isHex,
  isRevert,
  isRpcFailure,
  readQuantity,
  requestAtBlock,
  revertDataOf,
  type Transport,
  toQuantity,
} from "@x/evm";
import { logsOfCallTree } from "../ether/frames.js";
import { recordsOf } from "../ether/replies.js";
import type { RawLog } from "../logs/events.js";
import { SIMULATED_COIN } from "../logs/read-moves.js";
import type { Move } from "../movement.js";
import { askOptional } from "./ask-optional.js";
import { BELOW_RESERVE, type Failure, LACKS_FUNDS, OUT_OF_GAS } from "./revert-reason.js";
import { PLAIN_GAS, type SimulatedCall } from "./subject.js";
import { type Ending, readCallTree } from "./traces.js";

/** What a call would do. */
export interface Simulation {
  readonly method: "eth_simulateV1" | "debug_traceCall" | "eth_call";
  readonly reverted: boolean;
  readonly failure: Failure | null;
  /** What it returns, or reverts with. */
  readonly returnData: Hex;
  /** `null` where the node cannot show them. With `eth_simulateV1`, they tell of the coin too. */
  readonly logs: RawLog[] | null;
  /** From `debug_traceCall` alone. */
  readonly coinMoves: Move[] | null;
  readonly gasUsed: bigint | null;
}

type Seen = Pick<Simulation, "logs" | "coinMoves" | "gasUsed">;

/**
 * Runs a call without sending it, by the best method that the node has. Its gas is free. Without
 * `chainId`, a failure that used all its gas is taken to have run out.
 */
export async function simulate(
  node: Transport,
  call: SimulatedCall,
  block: number | "latest",
  chainId = 1,
): Promise<Simulation> {
  const limit = chainRules(chainId).chargesGasLimit ? undefined : call.gas;
  const [request, at] = [requestOf(call), blockParam(block)];
  const blocks = { blockStateCalls: [{ calls: [request] }], traceTransfers: true };
  const unseen = { logs: null, coinMoves: null, gasUsed: null };
  return (
    (await askOptional(node, "eth_simulateV1", [blocks, at], (r) => readSimulated(r, limit))) ??
    (await traceCall(node, call, block)) ??
    simulationOf("eth_call", await plainCall(node, call, block), unseen)
  );
}

/**
 * A simulation, with the coin's moves of a trace where that shows more: anvil's `eth_simulateV1` logs
 * nothing for what a SELFDESTRUCT pays.
 */
export async function withSelfDestructs(
  node: Transport,
  call: SimulatedCall,
  block: number,
  simulation: Simulation,
): Promise<Simulation> {
  const { method, reverted, logs, gasUsed } = simulation;
  if (method !== "eth_simulateV1" || reverted || gasUsed === PLAIN_GAS) return simulation;
  const coinMoves = (await traceCall(node, call, block))?.coinMoves ?? [];
  const others = logs?.filter(({ address }) => address.toLowerCase() !== SIMULATED_COIN) ?? [];
  const showsMore = coinMoves.length > (logs?.length ?? 0) - others.length;
  return showsMore ? { ...simulation, logs: others, coinMoves } : simulation;
}

function traceCall(
  node: Transport,
  call: SimulatedCall,
  block: number | "latest",
): Promise<Simulation | null> {
  const tracer = { tracer: "callTracer", tracerConfig: { withLog: true } };
  return askOptional(
    node,
    "debug_traceCall",
    [requestOf(call), blockParam(block), tracer],
    readTraced,
  );
}

/** How a call ends, by `eth_call`. A failure of the node is thrown. */
export async function plainCall(
  node: Transport,
  call: SimulatedCall,
  block: number | "latest",
): Promise<Ending> {
  const read = (result: unknown): Hex | undefined => (isHex(result) ? result : undefined);
  try {
    const params = [requestOf(call), blockParam(block)];
    return { output: await requestAtBlock(node, "eth_call", params, { read }), failure: null };
  } catch (error) {
    if (!isRpcFailure(error)) throw error;
    const halt = haltOf(error);
    const isStopped = halt === LACKS_FUNDS || halt === OUT_OF_GAS || halt === BELOW_RESERVE;
    if (!isStopped && !isRevert(error)) throw error;
    const output = revertDataOf(error) ?? "0x";
    return { output, failure: { data: output, halt } };
  }
}

/** A call as JSON-RPC takes it. */
export function requestOf({ to, value, gas, ...rest }: SimulatedCall): object {
  const { from, data, accessList, authorizationList, blobVersionedHashes } = rest;
  return {
    from,
    ...(to !== null && { to }),
    data,
    value: toQuantity(value),
    ...(gas !== undefined && { gas: toQuantity(gas) }),
    ...(accessList && { accessList }),
    ...(authorizationList && { authorizationList }),
    ...(blobVersionedHashes && { blobVersionedHashes }),
  };
}

function blockParam(block: number | "latest"): string {
  return block === "latest" ? block : toQuantity(block);
}

function simulationOf(method: Simulation["method"], ending: Ending, seen: Seen): Simulation {
  const { output, failure } = ending;
  return { method, reverted: failure !== null, failure, returnData: output, ...seen };
}

function readSimulated(reply: unknown, gas: bigint | undefined): Simulation | undefined {
  const [call] = recordsOf(recordsOf(reply)?.[0]?.calls) ?? [];
  const status = readQuantity(call?.status);
  const logs = recordsOf(call?.logs ?? []);
  if (call === undefined || status === null || !logs?.every(isLog)) return undefined;
  const error = isRecord(call.error) ? call.error : {};
  // geth puts a revert's bytes in the error, and anvil in the return data.
  const output =
    [error.data, call.returnData].find((hex): hex is Hex => isHex(hex) && hex !== "0x") ?? "0x";
  const gasUsed = readQuantity(call.gasUsed);
  const halt = haltIn(error.message) ?? (gasUsed === gas ? OUT_OF_GAS : null);
  const failure = status === 1n ? null : { data: output, halt };
  const seen = {
    logs: failure ? [] : [...(logs as readonly unknown[] as RawLog[])],
    coinMoves: null,
    gasUsed,
  };
  return simulationOf("eth_simulateV1", { output, failure }, seen);
}

function isLog({ address, topics, data }: Readonly<Record<string, unknown>>): boolean {
  return isHex(address, 20) && Array.isArray(topics) && isHex(data);
}

function readTraced(root: unknown): Simulation | undefined {
  const [trace, logs] = [readCallTree(root), logsOfCallTree(root)];
  if (trace === undefined || logs === null) return undefined;
  const { coinMoves, gasUsed } = trace;
  return simulationOf("debug_traceCall", trace, { logs, coinMoves, gasUsed });
}
