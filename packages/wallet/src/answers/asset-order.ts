import type { NameBook } from "@x/token/toolkit";
import type { Asset } from "../movement.js";

/** Whether an asset is the coin or has a name. Anyone can send any other token to anyone. */
export function isKnown({ token }: Asset, names: NameBook): boolean {
  return token === null || names.nameOf(token) !== null;
}

/** Compares assets: the coin first, then named tokens by name, then the rest; each by its id. */
export function assetOrder(names: NameBook): (a: Asset, b: Asset) => number {
  const placeOf = ({ token }: Asset): string => {
    if (token === null) return "0";
    const name = names.nameOf(token);
    return (name === null ? `2 ${token}` : `1 ${name}`).toLowerCase();
  };
  return (a, b) =>
    (a.token === b.token ? 0 : compare(placeOf(a), placeOf(b))) ||
    compare(a.tokenId ?? -1n, b.tokenId ?? -1n);
}

/** For sorting upwards. */
export function compare<Value extends string | bigint>(a: Value, b: Value): number {
  return a === b ? 0 : a < b ? -1 : 1;
}
