import { type Address, type CoinToken, chainRules } from "@x/evm";
import { ETHER_SOURCE } from "@x/transfer";
import type { Move } from "../movement.js";

/** zkSync keeps its coin in this system contract, which logs every move of it. */
export const ZKSYNC_COIN = "0x000000000000000000000000000000000000800a";
/** On zkSync a fee is a payment to this address, and what is left over comes back from it. */
export const ZKSYNC_BOOTLOADER = "0x0000000000000000000000000000000000008001";

/** Where a chain logs all payments of its coin. Nobody can deploy there, on any chain. */
export const COIN_SOURCES: readonly string[] = [ETHER_SOURCE, ZKSYNC_COIN];

type Placed = Move & { readonly transactionHash?: string | null };

/** The token that shows a chain's coin, where there is one. */
export function coinTokenOf(chainId: number): CoinToken | undefined {
  return chainRules(chainId).coinToken;
}

/** Whether calls, fees and what blocks list are all that can move a chain's coin. */
export function movesByCallsAlone(chainId: number): boolean {
  const token = coinTokenOf(chainId);
  return token === undefined || token.relays === true;
}

/** The addresses, in lower case, whose logs and balances are the coin's. */
export function coinAddresses(chainId: number): string[] {
  const token = coinTokenOf(chainId);
  return token === undefined ? [...COIN_SOURCES] : [...COIN_SOURCES, token.address];
}

/** Whether a token's address only stands for the chain's coin. */
export function standsForCoin(token: Address, chainId: number): boolean {
  return coinAddresses(chainId).includes(token.toLowerCase());
}

/** Whether a move of zkSync's coin pays a fee or refunds a part of one. */
export function isBootloaderMove({ from, to }: Move): boolean {
  return from === ZKSYNC_BOOTLOADER || to === ZKSYNC_BOOTLOADER;
}

/**
 * Turns the moves of the coin's token into moves of the coin. One that is already there as a move
 * of the coin, in the same transaction, is dropped: Arc logs both, where Celo logs only the token's.
 * On Polygon the token's move stands for the two calls that carried it.
 */
export function foldCoinToken<Each extends Placed>(
  moves: readonly Each[],
  coinToken: CoinToken | undefined,
): readonly Each[] {
  if (coinToken === undefined) return moves;
  if (coinToken.relays) return foldRelayed(moves, coinToken.address);
  const unmatched = new Map<string, number>();
  for (const move of moves) {
    if (move.token === null) unmatched.set(nameOf(move), (unmatched.get(nameOf(move)) ?? 0) + 1);
  }
  return moves.flatMap((move) => {
    if (move.token?.toLowerCase() !== coinToken.address) return [move];
    const folded = { ...move, token: null, standard: null, amount: move.amount * coinToken.scale };
    const copies = unmatched.get(nameOf(folded)) ?? 0;
    if (copies === 0) return folded.amount > 0n ? [folded] : [];
    unmatched.set(nameOf(folded), copies - 1);
    return [];
  });
}

function foldRelayed<Each extends Placed>(moves: readonly Each[], relay: string): Each[] {
  const isLogged = ({ token }: Move): boolean => token?.toLowerCase() === relay;
  const calls = new Map<string, number>();
  for (const move of moves.filter(isLogged)) {
    for (const side of [{ to: relay as Address }, { from: relay as Address }]) {
      const name = nameOf({ ...move, ...side });
      calls.set(name, (calls.get(name) ?? 0) + 1);
    }
  }
  return moves.flatMap((move) => {
    if (isLogged(move)) return move.amount > 0n ? [{ ...move, token: null, standard: null }] : [];
    const copies = move.token === null ? (calls.get(nameOf(move)) ?? 0) : 0;
    if (copies === 0) return [move];
    calls.set(nameOf(move), copies - 1);
    return [];
  });
}

function nameOf({ transactionHash, from, to, amount }: Placed): string {
  return `${transactionHash} ${from} ${to} ${amount}`.toLowerCase();
}
