import { isRecord } from "@x/descripex/toolkit";
import { type Hex, haltIn, isHex, readQuantity } from "@x/evm";
import { movesOfCallTree, movesOfFlatTraces } from "../ether/frames.js";
import { type Fields, recordsOf } from "../ether/replies.js";
import type { Move } from "../movement.js";
import { type Failure, OUT_OF_GAS } from "./revert-reason.js";

/** How a call ended. */
export interface Ending {
  /** What it returned, or reverted with. */
  readonly output: Hex;
  readonly failure: Failure | null;
}

/** What a trace shows of one transaction. */
export interface Trace extends Ending {
  readonly coinMoves: Move[];
  readonly gasUsed: bigint | null;
}

/** A tree of geth's `callTracer`, or `undefined` if it is none. */
export function readCallTree(root: unknown): Trace | undefined {
  const coinMoves = movesOfCallTree(root);
  if (coinMoves === null || !isRecord(root)) return undefined;
  const failing: unknown[] = [];
  for (let frame: Fields | undefined = root; frame?.error; frame = recordsOf(frame.calls)?.at(-1)) {
    failing.push(frame.error);
  }
  return { ...endingOf(root.output, failing), coinMoves, gasUsed: readQuantity(root.gasUsed) };
}

/** The frames of `trace_transaction`, or `undefined` if they are none. */
export function readFlatTrace(reply: unknown): Trace | undefined {
  const coinMoves = movesOfFlatTraces(reply);
  const frames = recordsOf(reply) ?? [];
  const [root, last] = [frames[0], frames.at(-1)];
  if (coinMoves === null || root === undefined) return undefined;
  const output = isRecord(root.result) ? root.result.output : undefined;
  const failing = root.error ? [root.error, last?.error] : [];
  return { ...endingOf(output, failing), coinMoves, gasUsed: null };
}

// A caller keeps a 64th of the gas, so it reverts in the ordinary way when its last call runs out.
function endingOf(given: unknown, errors: readonly unknown[]): Ending {
  const output = isHex(given) ? given : "0x";
  if (errors.length === 0) return { output, failure: null };
  const halts = errors.map(haltIn);
  const halt = halts[0] ?? (halts.includes(OUT_OF_GAS) ? OUT_OF_GAS : null);
  return { output, failure: { data: output, halt } };
}
