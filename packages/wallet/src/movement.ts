import type { Address, Hex } from "@x/evm";
import type { TokenAmount } from "@x/token";
import type { TokenStandard } from "@x/transfer";

/** A reason to look twice. */
export type Warning =
  | "imitates_token"
  | "lookalike_address"
  | "zero_amount"
  | "returned_false"
  | "inner_failure"
  | "unlimited_approval"
  | "unknown_ids";

/** An amount that changed hands, or would. What was never mined has no time and no block. */
export interface Movement extends TokenAmount {
  /** The zero address for a mint, a validator's withdrawal or a block's reward. */
  from: Address;
  /** The zero address for a burn. */
  to: Address;
  /** An ISO instant in UTC. */
  time: string | null;
  blockNumber: number | null;
  transactionHash: Hex | null;
  warnings: Warning[];
}

/** A movement on the chain. One that no transaction made, such as a withdrawal, has no hash. */
export interface MinedMovement extends Movement {
  time: string;
  blockNumber: number;
}

/** The chain's coin, a token, or one id of a token. */
export interface Asset {
  /** `null` for the coin. */
  readonly token: Address | null;
  readonly standard: TokenStandard | null;
  readonly tokenId: bigint | null;
}

/** A movement as the chain tells it, before its token is looked up. Addresses have checksums. */
export interface Move extends Asset {
  readonly amount: bigint;
  readonly from: Address;
  readonly to: Address;
}

/** Where a move is in the chain, as a movement shows it. */
export type Mined = Pick<Movement, "time" | "blockNumber" | "transactionHash">;

/** A move with its place in the chain. */
export interface Entry extends Move {
  readonly blockNumber: number;
  /** What no transaction made comes after the last one. */
  readonly transactionIndex: number;
  readonly transactionHash: Hex | null;
  /** Seconds since 1970, where the source told. */
  readonly timestamp: number | null;
  readonly isFee: boolean;
}

/** The columns that an entry can count in. */
export type EntryKind = "received" | "sent" | "fee";

export const ZERO_ADDRESS: Address = "0x0000000000000000000000000000000000000000";

export const COIN: Asset = { token: null, standard: null, tokenId: null };

/** A move of the chain's own coin. */
export function coinMove(from: Address, to: Address, amount: bigint): Move {
  return { token: null, standard: null, tokenId: null, amount, from, to };
}

/** Text that is equal for equal assets, and only for them. */
export function keyOfAsset({ token, standard, tokenId }: Asset): string {
  if (token === null) return "coin";
  return standard === "erc20" ? token : `${token} ${standard} ${tokenId}`;
}

/** A block's time as an ISO instant. */
export function isoTime(seconds: number): string {
  return new Date(seconds * 1000).toISOString().replace(".000Z", "Z");
}
