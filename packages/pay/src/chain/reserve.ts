import { chainRules, isHex } from "@x/evm";
import type { Books } from "../session.js";
import { askMined } from "./nonces.js";
import type { View } from "./view.js";

// Monad mines, and reverts, a payment of its coin that takes the sender below a reserve balance.

/** The chain's reserve balance, and when the sender may go below it. */
export interface Reserve {
  readonly amount: bigint;
  /** `now`: with its next nonce. `later`: once it has been idle. `never`: it has a delegation. */
  readonly mayBeSpent: "now" | "later" | "never";
}

const IDLE_BLOCKS = 3;

/** `null` on a chain without a reserve balance. */
export async function askReserve(books: Books, { head, mined }: View): Promise<Reserve | null> {
  const { node, account } = books;
  const amount = chainRules(account.chainId).reserveBalance;
  if (amount === 0n) return null;
  const read = (code: unknown): string | undefined => (isHex(code) ? code : undefined);
  const [code, earlier] = await Promise.all([
    node.request("eth_getCode", [account.sender, "latest"], { read }),
    askMined(books, Math.max(0, head.number - IDLE_BLOCKS)),
  ]);
  return { amount, mayBeSpent: code !== "0x" ? "never" : earlier === mined ? "now" : "later" };
}
