import type { Address } from "@x/evm";
import { type RawLog, readMoves } from "@x/wallet/toolkit";
import type { Account, Asset } from "../entry.js";

/** What left the sender and what reached the payee, each less what went the other way. */
export interface Movement {
  readonly debit: bigint;
  readonly credit: bigint;
}

/** What a transaction's events say that it moved of an asset. */
export function movementInLogs(
  logs: readonly RawLog[],
  { sender }: Account,
  payee: Address,
  asset: Asset,
): Movement {
  // With its real id, a chain whose coin is also a token (Celo) would show that token as the coin.
  const moves = readMoves(logs, [], { chainId: 0 }).moves.filter(
    ({ token, tokenId }) => token === asset.token && tokenId === asset.tokenId,
  );
  const gainOf = (account: Address): bigint =>
    moves.reduce(
      (sum, { from, to, amount }) =>
        sum + (to === account ? amount : 0n) - (from === account ? amount : 0n),
      0n,
    );
  return { debit: -gainOf(sender), credit: gainOf(payee) };
}
