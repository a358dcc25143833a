import { ApiError } from "@x/descripex";
import {
  backoff,
  createTransport,
  isRpcFailure,
  type RequestOptions,
  type RpcFailure,
  sleep,
  type Transport,
  type TransportOptions,
} from "@x/evm";
import { diagnose } from "./diagnose.js";

/** Replies that were well formed but cannot be trusted. Asking again may give better ones. */
export class Doubt {
  constructor(
    readonly reason: "node_behind" | "reorganised" | "bad_reply",
    readonly problem: string,
  ) {}
}

/** The node of one fetch: it bounds the requests in flight, and gives way to a rate limit. */
export class Node {
  readonly concurrency: number;
  readonly #transport: Transport;
  readonly #stop = new AbortController();
  readonly #waiting: (() => void)[] = [];
  #running = 0;
  #limited = 0;
  #answered = 0;

  constructor(options: TransportOptions & { readonly concurrency: number }) {
    this.concurrency = options.concurrency;
    this.#transport = createTransport({ ...options, signal: this.#stop.signal });
  }

  /** Ends every request, running or waiting, with `aborted`. */
  stop(): void {
    this.#stop.abort();
  }

  /** One request, in its turn. Unless `retry` says otherwise, it is repeated whenever that may help. */
  async ask<Value>(
    method: string,
    params: readonly unknown[],
    { retry = mayPass, ...rest }: RequestOptions<Value>,
  ): Promise<Value> {
    await new Promise<void>((resolve) => {
      this.#waiting.push(resolve);
      this.#admit();
    });
    let isLimited = false;
    const watch = (failure: RpcFailure): boolean => {
      if (!isLimited && (failure.reason === "rate_limited" || failure.retryAfter !== undefined)) {
        isLimited = true;
        this.#limited++;
      }
      return retry(failure);
    };
    try {
      for (;;) {
        const answeredBefore = this.#answered;
        try {
          const value = await this.#transport.request(method, params, { ...rest, retry: watch });
          this.#answered++;
          return value;
        } catch (error) {
          // Our own other requests used up the allowance, and no new ones are starting.
          const wasCrowdedOut = isLimited && this.#answered > answeredBefore;
          if (!wasCrowdedOut || !isRpcFailure(error) || error.reason !== "rate_limited")
            throw error;
          await this.#transport.pause(error, this.#transport.retries);
        }
      }
    } finally {
      if (isLimited) this.#limited--;
      this.#running--;
      this.#admit();
    }
  }

  /** Repeats work that throws a {@link Doubt}, within `retries`, and then fails with `rpc_error`. */
  async insist<Value>(work: () => Promise<Value>): Promise<Value> {
    for (let count = 1; ; count++) {
      try {
        return await work();
      } catch (error) {
        if (!(error instanceof Doubt)) throw error;
        if (count > this.#transport.retries) {
          const message = `${error.problem} Try later, or use another node.`;
          throw new ApiError("rpc_error", message, { reason: error.reason });
        }
        await sleep(backoff(count), this.#stop.signal);
      }
    }
  }

  // While a request waits out a rate limit, a new one would only take its place.
  #admit(): void {
    while (this.#limited === 0 && this.#running < this.concurrency && this.#waiting.length > 0) {
      this.#running++;
      this.#waiting.shift()?.();
    }
  }
}

/** Whether the same request may work if it is made again. */
export function mayPass(failure: RpcFailure): boolean {
  return ["passing", "node_behind", "slow", "unknown"].includes(diagnose(failure));
}
