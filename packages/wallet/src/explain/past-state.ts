import { isRpcFailure, requireState, type Transport } from "@x/evm";
import { plainCall } from "./simulate.js";
import type { SimulatedCall } from "./subject.js";
import type { Ending } from "./traces.js";

/** The node on which to read a block's state; `null` if it would answer with zeros, or for today. */
export function nodeWithState(node: Transport, block: number): Promise<Transport | null> {
  return unlessRefused(requireState(node, block));
}

/** How a call ends when it is run again at a block; `null` if the node cannot run it there. */
export async function replay(
  node: Transport,
  call: SimulatedCall,
  block: number,
): Promise<Ending | null> {
  const witness = await nodeWithState(node, block);
  return witness && unlessRefused(plainCall(witness, call, block));
}

async function unlessRefused<Value>(answer: Promise<Value>): Promise<Value | null> {
  try {
    return await answer;
  } catch (error) {
    const reasons = ["no_history", "node_behind", "refused", "unauthorized", "bad_reply"];
    if (isRpcFailure(error) && reasons.includes(error.reason ?? "")) return null;
    throw error;
  }
}
