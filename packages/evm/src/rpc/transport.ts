import { isRpcFailure, isTransient, type RpcFailure, toFailure } from "./failure.js";
import type { Fault, Outcome } from "./fault.js";
import { httpChannel } from "./http-channel.js";
import { readSettings, type TransportOptions } from "./options.js";
import { providerChannel } from "./provider-channel.js";
import { backoff, onAbort, sleep } from "./wait.js";

/** What one request may ask for. */
export interface RequestOptions<Value> {
  /**
   * Checks the result and gives it a type. `undefined` makes it a `bad_reply`. Without this, any
   * result but `null` passes.
   */
  readonly read?: (result: unknown) => Value | undefined;
  /** Whether a failure is worth another try, within `retries`. The default is `isTransient`. */
  readonly retry?: (failure: RpcFailure) => boolean;
  /** A longer reply from `rpcUrl` is left unread, and fails as `too_large`. */
  readonly maxBytes?: number | undefined;
}

/** JSON-RPC to one node. Each method rejects with an {@link RpcFailure}. */
export interface Transport {
  readonly retries: number;
  readonly signal: AbortSignal | undefined;
  /** A provider may repeat a request unseen, so its refusal cannot rule out an earlier try. */
  readonly mayRepeat: boolean;
  /** One try, bounded by `timeout` and `signal`. */
  attempt<Value = unknown>(
    method: string,
    params: readonly unknown[],
    options?: RequestOptions<Value>,
  ): Promise<Value>;
  /** Tries until it succeeds, a failure is final, or `retries` is spent. */
  request<Value = unknown>(
    method: string,
    params: readonly unknown[],
    options?: RequestOptions<Value>,
  ): Promise<Value>;
  /** Waits as long as is due after `count` failures in a row. An abort ends the wait early. */
  pause(failure: RpcFailure, count: number): Promise<void>;
}

// A node that asks for a longer wait has run out of quota, which the caller should hear of now.
const LONGEST_RETRY_AFTER = 120_000;

/**
 * A transport for these options, of which it ignores those that are not its own. Throws
 * `missing_option` or `invalid_option`. `hidden` is further text that no error may repeat.
 */
export function createTransport(
  options: TransportOptions,
  hidden: readonly string[] = [],
): Transport {
  const { node, timeout, retries, signal } = readSettings(options);
  const channel =
    "url" in node ? httpChannel(node.url, node.headers) : providerChannel(node.provider);
  const secrets = [...channel.secrets, ...hidden];

  async function exchange(
    method: string,
    params: readonly unknown[],
    maxBytes?: number,
  ): Promise<Outcome> {
    if (signal?.aborted) return { fault: { reason: "aborted", delivery: "not_sent" } };
    const controller = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    let release = (): void => {};
    // A provider cannot be cancelled, so the wait ends here rather than in the channel.
    const stopped = new Promise<Outcome>((resolve) => {
      const stop = (reason: "timeout" | "aborted", note?: string): void => {
        resolve({ fault: { reason, delivery: "unknown", note } });
        controller.abort();
      };
      timer = setTimeout(() => stop("timeout", `${timeout} ms`), timeout);
      release = onAbort(signal, () => stop("aborted"));
    });
    try {
      return await Promise.race([
        stopped,
        channel.send(method, params, controller.signal, maxBytes),
      ]);
    } finally {
      clearTimeout(timer);
      release();
    }
  }

  async function attempt<Value>(
    method: string,
    params: readonly unknown[],
    { read, maxBytes }: RequestOptions<Value> = {},
  ): Promise<Value> {
    const fail = (fault: Fault): RpcFailure =>
      toFailure(fault, method, channel.name, [...secrets, ...(fault.secrets ?? [])]);
    const outcome = await exchange(method, params, maxBytes);
    if ("fault" in outcome) throw fail(outcome.fault);
    const value = read
      ? read(outcome.result)
      : ((outcome.result ?? undefined) as Value | undefined);
    if (value !== undefined) return value;
    const note = outcome.result === null ? "a null result" : "a result of the wrong shape";
    throw fail({ reason: "bad_reply", delivery: "unknown", note });
  }

  function pause({ retryAfter = 0 }: RpcFailure, count: number): Promise<void> {
    return sleep(Math.min(retryAfter, LONGEST_RETRY_AFTER) + backoff(count), signal);
  }

  async function request<Value>(
    method: string,
    params: readonly unknown[],
    asked: RequestOptions<Value> = {},
  ): Promise<Value> {
    const { retry = isTransient } = asked;
    for (let count = 1; ; count++) {
      try {
        return await attempt(method, params, asked);
      } catch (error) {
        if (!isRpcFailure(error) || error.code === "aborted") throw error;
        const isSpent = count > retries || (error.retryAfter ?? 0) > LONGEST_RETRY_AFTER;
        if (isSpent || !retry(error)) throw error;
        await pause(error, count);
      }
    }
  }

  return { retries, signal, mayRepeat: "provider" in node, attempt, request, pause };
}
