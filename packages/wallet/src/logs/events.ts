import type { Hex } from "@x/evm";

/** What every log has, mined or simulated. */
export interface RawLog {
  readonly address: string;
  readonly topics: readonly string[];
  readonly data: string;
  readonly transactionHash?: string | null | undefined;
}

/** `Transfer(address,address,uint256)` */
export const TRANSFER = "0xddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef";
/** `Deposit(address,uint256)`: WETH wraps ether. */
export const DEPOSIT = "0xe1fffcc4923d04b559f4d29a8bfc6cda04eb5b0d3c460751c2402c5c5cc9109c";
/** `Withdrawal(address,uint256)`: WETH unwraps it. */
export const WITHDRAWAL = "0x7fcf532c15f0a6db0bd6d0e038bea71d30d808c7d98cb3bf7268a95bf5081b65";
/** `Mint(address,uint256)`: zkSync credits ether that came from Ethereum. */
export const MINT = "0x0f6798a560793a54c3bcfe86a93cde1e73087d944c0ea20544137d4121396885";

/** An address as a topic. */
export function topicOf(address: string): Hex {
  return `0x${address.slice(2).toLowerCase().padStart(64, "0")}`;
}
