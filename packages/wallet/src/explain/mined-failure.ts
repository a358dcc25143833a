import { chainRules, type Hex, type Transport } from "@x/evm";
import { askOptional } from "./ask-optional.js";
import { replay } from "./past-state.js";
import { type Failure, LACKS_FUNDS, OUT_OF_GAS } from "./revert-reason.js";
import type { SimulatedCall } from "./subject.js";
import { readCallTree, readFlatTrace, type Trace } from "./traces.js";

/** Why a mined transaction failed, and how sure that is. */
interface Finding {
  readonly failure: Failure | null;
  readonly note: string;
}

const RAN_OUT: Failure = { data: "0x", halt: OUT_OF_GAS };

/** A mined transaction's trace, or `null` on a node that gives none. */
export async function askTrace(node: Transport, hash: Hex): Promise<Trace | null> {
  const tracer = { tracer: "callTracer" };
  return (
    (await askOptional(node, "debug_traceTransaction", [hash, tracer], readCallTree)) ??
    (await askOptional(node, "trace_transaction", [hash], readFlatTrace))
  );
}

/** Works out why a transaction failed where no trace says: by its gas, and by running it again. */
export async function findFailure(
  node: Transport,
  call: SimulatedCall,
  mined: { readonly blockNumber: number; readonly gasUsed: bigint },
  chainId: number,
): Promise<Finding> {
  // A revert gives back the gas that is left. Only a halt uses it all.
  const { chargesGasLimit } = chainRules(chainId);
  const usedAll = !chargesGasLimit && mined.gasUsed === call.gas;
  // What made it fail may have come earlier in its own block, so the state after that is tried too.
  for (const block of [mined.blockNumber - 1, mined.blockNumber]) {
    const failure = (await replay(node, call, block))?.failure;
    if (failure == null || (usedAll && failure.halt === null)) continue;
    // It was mined, so its sender had the funds by then.
    if (failure.halt === LACKS_FUNDS) continue;
    const isUntold = failure.data === "0x" && failure.halt === null;
    const withMoreGas = isUntold ? await replay(node, { ...call, gas: undefined }, block) : null;
    return {
      failure: withMoreGas?.failure === null ? RAN_OUT : failure,
      note: `No trace gave the reason, so the call was run again at block ${block}. It may have failed otherwise in its own place.`,
    };
  }
  if (usedAll) {
    const note = "It used all its gas. Without a trace, an invalid opcode would look the same.";
    return { failure: RAN_OUT, note };
  }
  const gasHint = chargesGasLimit ? " On this chain every receipt shows all the gas as used." : "";
  return {
    failure: null,
    note: `The reason is unknown: this node gives no trace, and could not make the call fail again.${gasHint}`,
  };
}
