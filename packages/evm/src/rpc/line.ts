import type { Channel } from "./channel.js";
import type { Fault, Outcome } from "./fault.js";
import { onAbort } from "./wait.js";

/** One try on a channel. */
export type Exchange<Result> = (channel: Channel, signal: AbortSignal) => Promise<Outcome<Result>>;

/** One node, and the rules for each try at it. */
export interface Line {
  readonly channel: Channel;
  /** Makes the try, until it times out or `signal` aborts. It never rejects. */
  run<Result>(exchange: Exchange<Result>, signal?: AbortSignal): Promise<Outcome<Result>>;
  /** Resolves once the nodes of its list have had a first look. */
  opened?(signal?: AbortSignal): Promise<void>;
  /** Resolves once it is known which nodes of its list lag. */
  compareHeads?(signal?: AbortSignal): Promise<void>;
  /** Whether the node of a list was last seen below the head of another. */
  lags?(): boolean;
  /** Why the node of a list may not be asked about the latest block, if there is a reason. */
  requireCurrent?(signal?: AbortSignal): Promise<Fault | undefined>;
  /** Whether the node of a list has had an outage of late, and no result since. */
  isDown?(): boolean;
  /** Milliseconds for which the node should still be left alone. */
  restsFor(): number;
}

/** A line on which each try ends after `timeout` milliseconds. */
export function createLine(channel: Channel, timeout: number): Line {
  async function run<Result>(
    exchange: Exchange<Result>,
    signal?: AbortSignal,
  ): Promise<Outcome<Result>> {
    if (signal?.aborted) return { fault: { reason: "aborted", delivery: "not_sent" } };
    const controller = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    let release = (): void => {};
    // A provider cannot be cancelled, so the wait ends here rather than in the channel.
    const stopped = new Promise<Outcome<Result>>((resolve) => {
      const stop = (reason: "timeout" | "aborted", note?: string): void => {
        resolve({ fault: { reason, delivery: "unknown", note } });
        controller.abort();
      };
      timer = setTimeout(() => stop("timeout", `${timeout} ms`), timeout);
      release = onAbort(signal, () => stop("aborted"));
    });
    try {
      return await Promise.race([stopped, exchange(channel, controller.signal)]);
    } finally {
      clearTimeout(timer);
      release();
    }
  }
  return { channel, run, restsFor: () => 0 };
}
