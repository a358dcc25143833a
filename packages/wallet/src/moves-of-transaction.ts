import type { Tokens } from "@x/token/toolkit";
import type { RawLog } from "./logs/events.js";
import { readMoves, type TransactionMoves } from "./logs/read-moves.js";
import { Wrappers } from "./logs/wrappers.js";
import type { Move } from "./movement.js";

/** {@link readMoves}, after asking the node which of the logs' contracts wrap the coin. */
export async function movesOfTransaction(
  tokens: Tokens,
  logs: readonly RawLog[],
  coinMoves: readonly Move[],
): Promise<TransactionMoves> {
  const wrappers = await new Wrappers(tokens).among(logs);
  return readMoves(logs, coinMoves, { chainId: tokens.chainId, wrappers });
}
