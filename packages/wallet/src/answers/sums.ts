import type { NameBook } from "@x/token/toolkit";
import { type Asset, keyOfAsset, type Move } from "../movement.js";
import { assetOrder, compare, isKnown } from "./asset-order.js";

/** The moves of one asset under one key, added up. */
export interface Sum {
  readonly asset: Asset;
  readonly key: string;
  amount: bigint;
  count: number;
}

/** Adds up moves as they come, and keeps none of them. */
export class Sums {
  readonly #groups = new Map<string, { asset: Asset; sums: Map<string, Sum> }>();
  /** How many sums there are. */
  size = 0;

  add({ token, standard, tokenId, amount }: Move, key: string): void {
    // An ERC-721's tokens are counted together, whatever their ids.
    const sum = this.open(
      { token, standard, tokenId: standard === "erc721" ? null : tokenId },
      key,
    );
    sum.amount += amount;
    sum.count++;
  }

  has(asset: Asset): boolean {
    return this.#groups.has(keyOfAsset(asset));
  }

  /** Makes sure that there is a sum, though nothing may be added to it. */
  open(asset: Asset, key: string): Sum {
    const name = keyOfAsset(asset);
    let group = this.#groups.get(name);
    if (group === undefined) {
      group = { asset, sums: new Map() };
      this.#groups.set(name, group);
    }
    let sum = group.sums.get(key);
    if (sum === undefined) {
      sum = { asset: group.asset, key, amount: 0n, count: 0 };
      group.sums.set(key, sum);
      this.size++;
    }
    return sum;
  }

  /**
   * Up to `limit` sums, by asset and then largest first. Amounts of two tokens cannot be compared,
   * so the assets take turns at the places, and those without a name get only what is left.
   */
  largest(limit: number, names: NameBook): Sum[] {
    const order = assetOrder(names);
    const rows = [...this.#groups.values()]
      .sort((a, b) => order(a.asset, b.asset))
      .flatMap(({ asset, sums }) => {
        const tier = isKnown(asset, names) ? 0 : 1;
        return [...sums.values()]
          .sort((a, b) => compare(b.amount, a.amount) || compare(a.key, b.key))
          .slice(0, limit)
          .map((sum, rank) => ({ sum, tier, rank }));
      });
    const chosen = new Set(
      rows.toSorted((a, b) => a.tier - b.tier || a.rank - b.rank).slice(0, limit),
    );
    return rows.filter((row) => chosen.has(row)).map(({ sum }) => sum);
  }
}
