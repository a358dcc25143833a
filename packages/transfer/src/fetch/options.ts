import { type TransportOptions, transportFields } from "@x/evm";
import { checkOptions, invalidOption } from "../check-options.js";
import { PARSE_FIELDS, type ParseOptions } from "../parse/collect-transfers.js";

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
export interface FetchOptions extends TransportOptions, ParseOptions {
  readonly concurrency?: number | undefined;
  readonly onProgress?: ((progress: FetchProgress) => void) | undefined;
}

const DEFAULT_CONCURRENCY = 8;

/** The declarations of {@link FetchOptions}. */
export const FETCH_FIELDS = /* @__PURE__ */ Object.assign({}, transportFields, PARSE_FIELDS, {
  concurrency: { description: "How many requests may run at once", default: DEFAULT_CONCURRENCY },
  onProgress: {
    description:
      "Called with { fromBlock, toBlock, nextBlock, transferCount } once the range is known, and after each part of it",
    optional: true,
  },
});

/** Checks all options but those of the transport, which checks its own. */
export function readOptions(
  options: FetchOptions | undefined,
): FetchOptions & { readonly concurrency: number } {
  const checked = checkOptions(options, FETCH_FIELDS);
  const { concurrency = DEFAULT_CONCURRENCY, signal } = checked;
  if (!Number.isSafeInteger(concurrency) || concurrency < 1) {
    throw invalidOption("concurrency", "a whole number, 1 or more");
  }
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    throw invalidOption("signal", "an AbortSignal, such as controller.signal");
  }
  return { ...checked, concurrency };
}
