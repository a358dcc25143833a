import type { Address, Hex } from "@x/evm";
import type { TokenAmount } from "@x/token";
import type { Movement, Warning } from "../movement.js";

/** What became of a transaction; or, for one that was never sent, what would. */
export type TransactionStatus =
  "success" | "reverted" | "pending" | "would_succeed" | "would_revert";

/** What a spender may take from now on. An amount of 0 ends an approval. */
export interface Approval extends TokenAmount {
  owner: Address;
  spender: Address;
  /** No real balance could exceed it, or it covers every NFT of the collection. */
  unlimited: boolean;
  warnings: Warning[];
}

/** An account that gives a contract's code full power over itself (EIP-7702). */
export interface Delegation {
  account: Address;
  /** `null` ends the account's delegation. */
  to: Address | null;
}

/** What a transaction did, or would do. */
export interface Explanation {
  status: TransactionStatus;
  /** One line, with no text that a contract chose. */
  summary: string;
  from: Address;
  /** `null` where it creates a contract. */
  to: Address | null;
  transactionHash: Hex | null;
  blockNumber: number | null;
  time: string | null;
  /** None if it reverts. */
  movements: Movement[];
  approvals: Approval[];
  /** These hold even if it reverts. */
  delegations: Delegation[];
  /** An estimate, unless it is mined. */
  fee: TokenAmount | null;
  /** Why it failed, or an ERC-4337 operation in it did. It may quote a contract's own text. */
  revertReason: string | null;
  warnings: Warning[];
  /** What this node could not tell. */
  notes: string[];
}
