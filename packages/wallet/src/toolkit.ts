export { delegationOf } from "./explain/delegations.js";
export { revertReasonOf } from "./explain/revert-reason.js";
export { type Simulation, simulate } from "./explain/simulate.js";
export type { RawLog } from "./logs/events.js";
export { type LogContext, readMoves, type TransactionMoves } from "./logs/read-moves.js";
export type { Move } from "./movement.js";
