import { checkOptions, invalidOption } from "@x/descripex/toolkit";
import type { TokenOptions } from "@x/token";
import { nameErrors, nodeErrors, tokenFields } from "@x/token/toolkit";

/** How far a search has got. It reads the newest blocks first. */
export interface WalletProgress {
  readonly fromBlock: number;
  readonly toBlock: number;
  /** From 0 at the start to `blockCount` at the end. */
  readonly blocksDone: number;
  readonly blockCount: number;
  /** How many movements those blocks hold. */
  readonly movementCount: number;
}

/** Which node to search, and how. */
export interface WalletOptions extends TokenOptions {
  readonly concurrency?: number | undefined;
  readonly onProgress?: ((progress: WalletProgress) => void) | undefined;
}

/** The options of a search that may include ether. */
export interface ScanOptions extends WalletOptions {
  readonly maxBlocks?: number | undefined;
}

/** The options of an answer that is a list of limited length. */
export interface ListOptions extends ScanOptions {
  readonly limit?: number | undefined;
}

/** Options that have been checked, with their defaults. */
export type Checked<Options> = Partial<Options> & typeof DEFAULTS;

const DEFAULTS = { concurrency: 8, maxBlocks: 10_000, limit: 50 };
const LEAST = { concurrency: 1, maxBlocks: 0, limit: 1 };
const TYPES = { onProgress: "function", entries: "boolean" };

/** The declarations of {@link WalletOptions}. */
export const SEARCH_FIELDS = /* @__PURE__ */ Object.assign({}, tokenFields, {
  concurrency: { description: "How many requests of a kind may run at once", default: 8 },
  onProgress: {
    description:
      "Called with { fromBlock, toBlock, blocksDone, blockCount, movementCount } as the search goes on",
    optional: true,
  },
} as const);

/** The declarations of {@link ScanOptions}. */
export const SCAN_FIELDS = /* @__PURE__ */ Object.assign({}, SEARCH_FIELDS, {
  maxBlocks: {
    description:
      "The most blocks to read one by one for ether, where the node offers no better way",
    default: 10_000,
  },
} as const);

/** The declarations of {@link ListOptions}. */
export const LIST_FIELDS = /* @__PURE__ */ Object.assign({}, SCAN_FIELDS, {
  limit: { description: "The most rows to give", default: 50 },
} as const);

/** What every search can fail with. */
export const SEARCH_ERRORS = /* @__PURE__ */ Object.assign({}, nameErrors, nodeErrors, {
  invalid_filter:
    "A key is unknown or malformed, a list is empty, or the range is reversed or past the node's head",
  not_a_token: "An address that was given as a token is none",
} as const);

/** Refuses options that `fields` does not declare, and this package's own if they are malformed. */
export function readOptions<Options extends object>(
  options: Options | undefined,
  fields: object,
): Checked<Options> {
  const given: Record<string, unknown> = { ...checkOptions(options, fields) };
  for (const [option, type] of Object.entries(TYPES)) {
    const value = given[option];
    if (value !== undefined && typeof value !== type)
      throw invalidOption(option, `must be a ${type}.`);
  }
  for (const option of ["concurrency", "maxBlocks", "limit"] as const) {
    const value = given[option] === undefined ? DEFAULTS[option] : given[option];
    if (!Number.isSafeInteger(value) || (value as number) < LEAST[option]) {
      throw invalidOption(option, `must be a whole number, ${LEAST[option]} or more.`);
    }
    given[option] = value;
  }
  return given as Checked<Options>;
}
