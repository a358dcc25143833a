import { transportFields } from "@x/evm";
import { PARSE_FIELDS, type ParseOptions } from "../parse/collect-transfers.js";
import { DEFAULT_CONCURRENCY, type PoolOptions } from "../pool/open-pool.js";

/** How far a fetch has got. */
export interface FetchProgress {
  /** The first block of the whole range, with its tag resolved. */
  readonly fromBlock: number;
  /** The last block of the whole range, with its tag resolved. */
  readonly toBlock: number;
  /** The first block that is not done: `fromBlock` at the start, `toBlock + 1` at the end. */
  readonly nextBlock: number;
  /** How many transfers the blocks before it hold. */
  readonly transferCount: number;
}

/** Which node to ask, and how. */
export interface FetchOptions extends PoolOptions, ParseOptions {
  readonly onProgress?: ((progress: FetchProgress) => void) | undefined;
}

/** The declarations of {@link FetchOptions}. */
export const FETCH_FIELDS = /* @__PURE__ */ Object.assign({}, transportFields, PARSE_FIELDS, {
  concurrency: {
    description: "How many requests may run at once on each node",
    default: DEFAULT_CONCURRENCY,
  },
  crossCheck: {
    description: "Ask two of the nodes in rpcUrl for every range, and fail if they disagree",
    default: false,
  },
  onProgress: {
    description:
      "Called with { fromBlock, toBlock, nextBlock, transferCount } once the range is known, and after each part of it",
    optional: true,
  },
});
