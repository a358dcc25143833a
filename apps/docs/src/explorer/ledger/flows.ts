import type { Entry } from "./entries.js";

/** The sender of a mint, and the receiver of a burn. */
export const ZERO_ADDRESS = "0x0000000000000000000000000000000000000000";

/** All that one address paid another, of one asset. For ERC-721 the amount counts the NFTs. */
export interface Flow {
  readonly from: string;
  readonly to: string;
  readonly amount: bigint;
  readonly count: number;
}

/** The flows of one asset, the largest first. Opposite flows are not netted. */
export function flowsOf(entries: readonly Entry[], asset: string): Flow[] {
  const flows = new Map<string, Flow>();
  for (const entry of entries) {
    if (entry.asset !== asset || entry.status !== "counted") continue;
    const { from, to, amount } = entry.transfer;
    const sum = flows.get(from + to) ?? { amount: 0n, count: 0 };
    flows.set(from + to, { from, to, amount: sum.amount + (amount ?? 1n), count: sum.count + 1 });
  }
  return [...flows.values()].sort((a, b) => Number(b.amount - a.amount));
}

/** The sum of some flows. */
export function totalOf(flows: readonly Flow[]): bigint {
  return flows.reduce((total, { amount }) => total + amount, 0n);
}

/** A part of a whole from 0 to 1, rounded down to thousandths. */
export function shareOf(part: bigint, whole: bigint): number {
  return whole === 0n ? 0 : Number((part * 1000n) / whole) / 1000;
}
