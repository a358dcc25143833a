import { ApiError } from "@x/descripex";
import type { BlockTag } from "@x/transfer";

/** A stretch of the chain, by time or by block. With no key it is the whole chain. */
export interface Period {
  readonly since?: string | Date | undefined;
  readonly until?: string | Date | undefined;
  readonly fromBlock?: number | bigint | BlockTag | undefined;
  readonly toBlock?: number | bigint | BlockTag | undefined;
}

/** A kind of movement that a filter can leave out. */
export type Exclusion = "mints" | "burns";

/** Which movements are meant. One must meet every condition; of a list, any member will do. */
export interface WalletFilter extends Period {
  readonly account?: string | readonly string[] | undefined;
  readonly from?: string | readonly string[] | undefined;
  readonly to?: string | readonly string[] | undefined;
  readonly token?: string | readonly string[] | undefined;
  readonly exclude?: Exclusion | readonly Exclusion[] | undefined;
}

/** The declarations of {@link Period}. */
export const PERIOD_FIELDS = {
  since: { description: "An ISO date or instant, included; UTC unless zoned", optional: true },
  until: {
    description: "An ISO date, whose whole day counts, or an instant, excluded",
    optional: true,
  },
  fromBlock: {
    description: "The first block, in place of since; else the chain's first",
    optional: true,
  },
  toBlock: { description: "The last block, in place of until; else the latest", optional: true },
} as const;

/** The declarations of {@link WalletFilter}. */
export const FILTER_FIELDS = /* @__PURE__ */ Object.assign(
  {
    account: { description: "A name or address on either side, or a list", optional: true },
    from: { description: "The sender's name or address, or a list", optional: true },
    to: { description: "The recipient's name or address, or a list", optional: true },
    token: {
      description: 'A token\'s name or address, "ETH", "DEED #7", or a list; all if left out',
      optional: true,
    },
    exclude: { description: '"mints", "burns", or a list of both', optional: true },
  } as const,
  PERIOD_FIELDS,
);

/** The error for a key of a filter or period. `problem` follows its name. */
export function invalidFilter(field: string, problem: string): ApiError<"invalid_filter"> {
  return new ApiError("invalid_filter", `filter.${field} ${problem}`, { details: { field } });
}
