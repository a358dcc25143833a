import { ApiError } from "@x/descripex";
import type { TokenStandard } from "../transfer.js";

/** A block by its place in the chain. Tags become numbers once, when a fetch starts. */
export type BlockTag = "earliest" | "finalized" | "safe" | "latest";

/** One address, or a list of which any may match. */
export type Addresses = string | readonly string[];

/** Which transfers to fetch. A transfer must meet every condition that is given. */
export interface TransferFilter {
  readonly fromBlock?: number | bigint | BlockTag | undefined;
  readonly toBlock?: number | bigint | BlockTag | undefined;
  readonly blockHash?: string | undefined;
  readonly since?: string | Date | undefined;
  readonly until?: string | Date | undefined;
  readonly address?: Addresses | undefined;
  readonly from?: Addresses | undefined;
  readonly to?: Addresses | undefined;
  readonly account?: Addresses | undefined;
  readonly standards?: readonly TokenStandard[] | undefined;
  readonly topics?: readonly (string | readonly string[] | null)[] | undefined;
}

/** The declarations of {@link TransferFilter}. */
export const FILTER_FIELDS = {
  fromBlock: {
    description: "The first block: a number, or earliest, finalized, safe or latest",
    default: "latest",
  },
  toBlock: { description: "The last block, included: a number or a tag", default: "latest" },
  blockHash: { description: "One block, in place of fromBlock and toBlock", optional: true },
  since: {
    description:
      "In place of fromBlock: an ISO date or instant, included; UTC unless it has a zone",
    optional: true,
  },
  until: {
    description:
      "In place of toBlock: an ISO date, whose whole day is included, or an instant, which is not. Alone, it starts at block 0",
    optional: true,
  },
  address: { description: "The token contract, or a list of them", optional: true },
  from: { description: "The wallet that sent the tokens, or a list of senders", optional: true },
  to: { description: "The wallet that received the tokens, or a list of them", optional: true },
  account: { description: "A wallet on either side, or a list of them", optional: true },
  standards: { description: "Some of erc20, erc721 and erc1155; all if left out", optional: true },
  topics: {
    description: "Raw eth_getLogs topics to narrow by: at each place a value, a list or null",
    optional: true,
  },
} as const;

/** The error for a key of the filter. `problem` follows its name. */
export function invalidFilter(
  field: string,
  problem: string,
  reason?: string,
): ApiError<"invalid_filter"> {
  return new ApiError("invalid_filter", `filter.${field} ${problem}`, {
    reason,
    details: { field },
  });
}
