import type { Address, Hex } from "@x/evm";

/** The token standards whose transfers this package reads. */
export type TokenStandard = "erc20" | "erc721" | "erc1155";

/** What a transfer of any standard has. Its place in the chain is `null` where the log does not say. */
export interface TransferBase {
  /** The token's contract. */
  token: Address;
  /** The zero address in a mint. */
  from: Address;
  /** The zero address in a burn. */
  to: Address;
  blockNumber: number | null;
  transactionHash: Hex | null;
  logIndex: number | null;
  blockHash: Hex | null;
  /** Seconds since 1970. */
  blockTimestamp: number | null;
  /** A reorganisation has taken the log out of the chain. */
  removed: boolean;
}

/** An amount of a fungible token changed hands. */
export interface Erc20Transfer extends TransferBase {
  tokenStandard: "erc20";
  /** In the token's base units. */
  amount: bigint;
  tokenId: null;
  operator: null;
  batchIndex: null;
}

/** One non-fungible token changed hands. */
export interface Erc721Transfer extends TransferBase {
  tokenStandard: "erc721";
  amount: null;
  tokenId: bigint;
  operator: null;
  batchIndex: null;
}

/** An amount of one token of a multi-token contract changed hands. */
export interface Erc1155Transfer extends TransferBase {
  tokenStandard: "erc1155";
  amount: bigint;
  tokenId: bigint;
  /** The account that made the transfer, for itself or for `from`. */
  operator: Address;
  /** Its place in a `TransferBatch`; `null` for a `TransferSingle`. */
  batchIndex: number | null;
}

/** One movement of tokens, told apart by `tokenStandard`. Addresses have their EIP-55 checksum. */
export type Transfer = Erc20Transfer | Erc721Transfer | Erc1155Transfer;
