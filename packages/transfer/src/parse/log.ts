import type { Address, Hex } from "@x/evm";

/** Bytes in a log: `0x` hex in either case, or the bytes themselves. Empty where there are none. */
export type LogBytes = string | Uint8Array | null | undefined;

/** A whole number in a log: itself, `0x` hex or decimal digits. Empty where it is not known. */
export type LogNumber = number | bigint | string | null | undefined;

/** A log's topics: a list, or one text with commas between them. */
export type LogTopics = readonly LogBytes[] | string | null | undefined;

/** A log as JSON-RPC, ethers, viem, web3.js, a block explorer or a data export gives it. */
export interface LogInput {
  readonly address?: LogBytes | { readonly hash: string };
  readonly contractAddress?: LogBytes;
  readonly contract_address?: LogBytes;
  readonly topics?: LogTopics;
  readonly topic0?: LogBytes;
  readonly topic1?: LogBytes;
  readonly topic2?: LogBytes;
  readonly topic3?: LogBytes;
  readonly data?: LogBytes;
  /** Where a contract event of web3.js keeps its topics and data. */
  readonly raw?: { readonly topics?: LogTopics; readonly data?: LogBytes } | undefined;
  readonly blockNumber?: LogNumber;
  readonly block_number?: LogNumber;
  readonly blockHash?: LogBytes;
  readonly block_hash?: LogBytes;
  readonly blockTimestamp?: LogNumber | Date;
  readonly block_timestamp?: LogNumber | Date;
  readonly block_time?: LogNumber | Date;
  readonly timeStamp?: LogNumber | Date;
  readonly transactionHash?: LogBytes;
  readonly transaction_hash?: LogBytes;
  readonly tx_hash?: LogBytes;
  readonly logIndex?: LogNumber;
  readonly log_index?: LogNumber;
  readonly index?: LogNumber;
  readonly removed?: boolean | number | string | null | undefined;
}

/** A log with a transfer's topic, checked. All its hex is in lower case. */
export interface Log {
  readonly address: Hex;
  /** The same address, with its checksum. */
  readonly token: Address;
  readonly topics: readonly Hex[];
  readonly data: Hex;
  readonly blockNumber: number | null;
  readonly transactionHash: Hex | null;
  readonly logIndex: number | null;
  readonly blockHash: Hex | null;
  readonly blockTimestamp: number | null;
  readonly removed: boolean;
}
