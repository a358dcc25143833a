import { type Address, chainRules } from "@x/evm";
import type { TokenAmount } from "@x/token";
import type { Tokens } from "@x/token/toolkit";
import { describeAmount, lookUp, warningsOf } from "../describe.js";
import type { Asset, Warning } from "../movement.js";
import { assetOrder } from "./asset-order.js";
import { balancesAt } from "./balances-at.js";

/** Something that an account holds. */
export interface Holding extends TokenAmount {
  warnings: Warning[];
  /** What the whole list leaves out. Only its first row has this, and only if there is something. */
  notes?: string[];
}

/**
 * The assets of which an account has some, and those that would not say. An ERC-721 without an id
 * stands for the account's other ids: those that are not among the assets. Without `isExact`,
 * a later block's balances will do.
 */
export async function askHeld(
  tokens: Tokens,
  account: Address,
  candidates: readonly Asset[],
  { block, isExact }: { block: number; isExact: boolean },
): Promise<{ held: Holding[]; silent: Asset[] }> {
  const { hasCoin } = chainRules(tokens.chainId);
  const assets = candidates
    .filter(({ token }) => hasCoin || token !== null)
    .toSorted(assetOrder(tokens.names));
  await lookUp(tokens, assets);
  const wanted = assets.map(({ token, tokenId }) => ({ account, token, tokenId }));
  const balances = await (isExact
    ? balancesAt(tokens, wanted, block)
    : tokens.balances(wanted, block));

  const idsFound = new Map<Address | null, bigint>();
  assets.forEach(({ token, standard, tokenId }, index) => {
    if (standard !== "erc721" || tokenId === null || balances[index] !== 1n) return;
    idsFound.set(token, (idsFound.get(token) ?? 0n) + 1n);
  });
  const held = assets.flatMap((asset, index) => {
    const balance = balances[index];
    if (typeof balance !== "bigint") return [];
    const isCount = asset.standard === "erc721" && asset.tokenId === null;
    const units = isCount ? balance - (idsFound.get(asset.token) ?? 0n) : balance;
    if (units <= 0n) return [];
    const amount = describeAmount(tokens, asset, units);
    const warnings = warningsOf(tokens, amount);
    if (isCount) warnings.push("unknown_ids");
    return { ...amount, warnings };
  });
  return { held, silent: assets.filter((_, index) => balances[index] === "no_answer") };
}
