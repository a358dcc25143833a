// Adds up all of a node's transfers by recipient, in a process of its own, and tells its parent what that took.
import { totals } from "@x/wallet";
import { ADDRESS_COUNT, TOKEN } from "./chains.js";

/** What one run found, and its largest resident size. */
export interface Usage {
  readonly rows: number;
  readonly transfers: number;
  readonly amount: string;
  readonly peakBytes: number;
}

const { rows } = await totals({ token: TOKEN }, "to", {
  rpcUrl: process.argv[2],
  limit: ADDRESS_COUNT,
});
const usage: Usage = {
  rows: rows.length,
  transfers: rows.reduce((sum, { count }) => sum + count, 0),
  amount: String(rows.reduce((sum, { amount }) => sum + amount, 0n)),
  peakBytes: process.resourceUsage().maxRSS * 1024,
};
process.send?.(usage, () => process.exit());
