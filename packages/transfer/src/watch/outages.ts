import type { ApiError } from "@x/descripex";
import { backoff, isRpcFailure, sleep } from "@x/evm";
import { Doubt } from "../nodes/doubt.js";
import { isLasting, isNodeFailure } from "../nodes/lasting.js";

/** How an outage stands. */
export interface Outage {
  /** How many tries in a row have failed. */
  readonly failures: number;
  /** Milliseconds until the next. */
  readonly retryIn: number;
}

/** Hears of each failed try while a watch waits for its node. */
export type OnOutage = (error: ApiError<"rpc_error" | "timeout">, outage: Outage) => void;

// Back ends that disagree for no longer than this are no news.
const USUAL_LAG = 10_000;
const LONGEST_WAIT = 3_600_000;

/** Waits out what may pass. */
export class Outages {
  readonly #pollInterval: number;
  readonly #signal: AbortSignal;
  readonly #onOutage: OnOutage | undefined;
  #failures = 0;
  #doubts = 0;
  #since: number | undefined;

  constructor(pollInterval: number, signal: AbortSignal, onOutage: OnOutage | undefined) {
    this.#pollInterval = pollInterval;
    this.#signal = signal;
    this.#onOutage = onOutage;
  }

  /** The watch has got on. */
  end(): void {
    this.#failures = 0;
    this.#doubts = 0;
    this.#since = undefined;
  }

  /** Resolves when it is time to try again. An error that no waiting will end is thrown. */
  async wait(thrown: unknown): Promise<void> {
    if (!isNodeFailure(thrown) || isLasting(thrown)) throw thrown;
    const error = thrown instanceof Doubt ? thrown.toError() : (thrown as ApiError<"rpc_error">);
    this.#since ??= Date.now();
    const isLag = error.reason === "node_behind" || error.reason === "reorganised";
    if (isLag && Date.now() - this.#since < USUAL_LAG) {
      return sleep(Math.min(this.#pollInterval, backoff(++this.#doubts)), this.#signal);
    }
    const asked = Math.min((isRpcFailure(error) && error.retryAfter) || 0, LONGEST_WAIT);
    const failures = ++this.#failures;
    const retryIn = Math.round(asked + backoff(failures));
    this.#onOutage?.(error, { failures, retryIn });
    await sleep(retryIn, this.#signal);
  }
}
