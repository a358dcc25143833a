import type { Address } from "@x/evm";
import type { Asset as Wanted } from "@x/token/toolkit";
import type { TokenStandard } from "@x/transfer";
import { type EntryKind, type Move, ZERO_ADDRESS } from "../movement.js";

/** The addresses of which one must match, or `null` for anyone. */
export type Parties = ReadonlySet<Address> | null;

/** A filter that has been checked, less its period. */
export interface Selection {
  readonly account: Parties;
  readonly from: Parties;
  readonly to: Parties;
  /** `null` for all. A token without an id stands for all its ids. */
  readonly assets: readonly Wanted[] | null;
  readonly hasMints: boolean;
  readonly hasBurns: boolean;
  /** Of tokens, only those of this standard. */
  readonly standard?: TokenStandard | undefined;
  /** Tokens alone, though there is a party. */
  readonly skipsCoin?: boolean | undefined;
}

/** Selects all movements. */
export const EVERYTHING: Selection = {
  account: null,
  from: null,
  to: null,
  assets: null,
  hasMints: true,
  hasBurns: true,
};

/** Whether a selection takes a move. */
export function selects(selection: Selection, move: Move): boolean {
  const { account, from, to, assets, standard } = selection;
  if (from?.has(move.from) === false || to?.has(move.to) === false) return false;
  if (account !== null && !account.has(move.from) && !account.has(move.to)) return false;
  if (move.from === ZERO_ADDRESS && !selection.hasMints) return false;
  if (move.to === ZERO_ADDRESS && !selection.hasBurns) return false;
  if (move.token === null) return wantsCoin(selection);
  if (standard !== undefined && move.standard !== standard) return false;
  return (
    assets?.some(
      ({ token, tokenId }) => token === move.token && (tokenId ?? move.tokenId) === move.tokenId,
    ) ?? true
  );
}

/** Whether the coin is asked for, and there is someone to follow it for. */
export function wantsCoin({ account, from, to, assets, skipsCoin }: Selection): boolean {
  if (skipsCoin || (account ?? from ?? to) === null) return false;
  return assets?.some(({ token }) => token === null) ?? true;
}

/** Whether a selection can take what comes from the zero address. */
export function wantsMints({ hasMints, from }: Selection): boolean {
  return hasMints && (from?.has(ZERO_ADDRESS) ?? true);
}

/** Whether a selection can take what goes to the zero address. */
export function wantsBurns({ hasBurns, to }: Selection): boolean {
  return hasBurns && (to?.has(ZERO_ADDRESS) ?? true);
}

/**
 * The fewest accounts of which one is a party to each selected move. The zero address cannot be
 * followed, since its balance does not show what it mints: `isWhole` is false if it was needed.
 */
export function accountsToFollow(selection: Selection): { accounts: Address[]; isWhole: boolean } {
  const best = fewestParties(selection);
  const accounts = [...best].filter((each) => each !== ZERO_ADDRESS);
  return { accounts, isWhole: accounts.length === best.size };
}

/** What the selected moves are to {@link accountsToFollow}. */
export function kindsFollowed(selection: Selection): EntryKind[] {
  const best = fewestParties(selection);
  if (best === selection.from) return ["sent"];
  return best === selection.to ? ["received"] : ["received", "sent"];
}

function fewestParties({ account, from, to }: Selection): ReadonlySet<Address> {
  const choices = [from, to, account].filter((parties) => parties !== null);
  const cost = (parties: ReadonlySet<Address>): number =>
    parties.has(ZERO_ADDRESS) ? Number.MAX_SAFE_INTEGER : parties.size;
  return choices.sort((a, b) => cost(a) - cost(b))[0] ?? new Set();
}
