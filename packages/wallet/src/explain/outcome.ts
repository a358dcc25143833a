import type { Hex } from "@x/evm";
import type { RawLog } from "../logs/events.js";
import type { Mined, Move } from "../movement.js";
import type { TransactionStatus } from "./explanation.js";
import type { Failure } from "./revert-reason.js";

/** What the node showed of a transaction, mined or simulated, before its tokens are looked up. */
export interface Outcome {
  readonly status: TransactionStatus;
  readonly place: Mined;
  /** It failed, or would. */
  readonly fails: boolean;
  /** Why, where the node can tell. */
  readonly failure: Failure | null;
  /** What the call returned; `null` if that is unknown. */
  readonly output: Hex | null;
  /** `null` if they are unknown, so that only the calldata tells what it does. */
  readonly logs: readonly RawLog[] | null;
  /** The transaction's own value, or all that a trace showed. */
  readonly coinMoves: readonly Move[];
  /** No trace was had, and a contract ran: it may have paid others. */
  readonly missesInnerCalls: boolean;
  readonly fee: bigint | null;
  readonly notes: readonly string[];
}
