import type { Address } from "@x/evm";
import { type RawLog, readMoves } from "@x/wallet/toolkit";
import type { Account, Asset } from "../entry.js";

/** What left the sender and what reached the payee, each less what went the other way. */
export interface Movement {
  readonly debit: bigint;
  readonly credit: bigint;
}

/** What came to an account, and what left it. */
export interface Flow {
  readonly received: bigint;
  readonly sent: bigint;
}

/** What events say that each account received and sent of an asset. */
export function flowsInLogs(logs: readonly RawLog[], asset: Asset): (account: Address) => Flow {
  // With its real id, a chain whose coin is also a token (Celo) would show that token as the coin.
  const moves = readMoves(logs, [], { chainId: 0 }).moves.filter(
    ({ token, tokenId }) => token === asset.token && tokenId === asset.tokenId,
  );
  const total = (side: "from" | "to", account: Address): bigint =>
    moves.reduce((sum, move) => sum + (move[side] === account ? move.amount : 0n), 0n);
  return (account) => ({ received: total("to", account), sent: total("from", account) });
}

/** What a transaction's events say that it moved of an asset. */
export function movementInLogs(
  logs: readonly RawLog[],
  { sender }: Account,
  payee: Address,
  asset: Asset,
): Movement {
  const flowOf = flowsInLogs(logs, asset);
  const [ours, theirs] = [flowOf(sender), flowOf(payee)];
  return { debit: ours.sent - ours.received, credit: theirs.received - theirs.sent };
}
