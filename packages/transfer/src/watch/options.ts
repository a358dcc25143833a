import { invalidOption } from "@x/descripex/toolkit";
import { checkOptions } from "../check-options.js";
import { FETCH_FIELDS, type FetchOptions, type FetchProgress } from "../fetch/options.js";
import type { OnOutage } from "./outages.js";

/** How far a watch has got. Its `toBlock` is the last block with enough confirmations. */
export interface WatchProgress extends FetchProgress {
  /** The node's latest block. */
  readonly head: number;
}

/** Which node to follow, from where, and how closely. */
export interface WatchOptions extends Omit<FetchOptions, "onProgress"> {
  readonly cursor?: string | undefined;
  readonly confirmations?: number | undefined;
  readonly pollInterval?: number | undefined;
  readonly onOutage?: OnOutage | undefined;
  readonly onProgress?: ((progress: WatchProgress) => void) | undefined;
}

const DEFAULT_POLL_INTERVAL = 1000;
// A timer fires at once when its delay is longer.
const LONGEST_TIMER = 2 ** 31 - 1;

/** The declarations of {@link WatchOptions}. */
export const WATCH_FIELDS = /* @__PURE__ */ Object.assign({}, FETCH_FIELDS, {
  cursor: {
    description: "The cursor of the last event applied, to go on from there",
    optional: true,
  },
  confirmations: {
    description: "How many blocks deep a transfer must be before it is given; 1 is the head",
    default: 1,
  },
  pollInterval: {
    description: "Milliseconds from one look at the head to the next",
    default: DEFAULT_POLL_INTERVAL,
  },
  onOutage: {
    description:
      "Called with (error, { failures, retryIn }) each time that the watch has to wait for its node",
    optional: true,
  },
  onProgress: {
    description:
      "Called with { fromBlock, toBlock, nextBlock, transferCount, head } after each poll and each event",
    optional: true,
  },
});

/** Checks the options that a watch has of its own, and fills in their defaults. */
export function readWatchOptions(
  options: WatchOptions | undefined,
): WatchOptions & { readonly confirmations: number; readonly pollInterval: number } {
  const checked = checkOptions(options, WATCH_FIELDS);
  const { confirmations = 1, pollInterval = DEFAULT_POLL_INTERVAL } = checked;
  if (!Number.isSafeInteger(confirmations) || confirmations < 1) {
    throw invalidOption("confirmations", "must be a whole number, 1 or more; 1 is the head.");
  }
  if (typeof pollInterval !== "number" || !(pollInterval >= 0 && pollInterval <= LONGEST_TIMER)) {
    throw invalidOption("pollInterval", `must be milliseconds, from 0 to ${LONGEST_TIMER}.`);
  }
  return { ...checked, confirmations, pollInterval };
}
