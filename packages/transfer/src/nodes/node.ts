import {
  backoff,
  diagnose,
  isRpcFailure,
  type Requester,
  type RequestOptions,
  type RpcFailure,
  rangeMayPass,
  sleep,
  type Transport,
} from "@x/evm";
import { Doubt } from "./doubt.js";

// Where another node could answer, a longer Retry-After is not waited out.
const SHORT_WAIT = 2000;
const FIRST_REST = 1000;
const LONGEST_REST = 600_000;

/** What a {@link Node} needs besides its transport. */
export interface NodeSettings {
  readonly concurrency: number;
  readonly signal: AbortSignal;
  /** Whether no other node could take its work over. */
  readonly isAlone: boolean;
}

/** One node of a fetch: it bounds the requests in flight, and gives way to a rate limit. */
export class Node implements Requester {
  readonly host: string;
  readonly concurrency: number;
  readonly isAlone: boolean;
  /** One of several nodes gets a single second try, and then the work moves on. */
  readonly retries: number;
  readonly signal: AbortSignal;
  /** The highest block that it is known to have. */
  head = 0;
  readonly #transport: Transport;
  readonly #waiting: (() => void)[] = [];
  #running = 0;
  #limited = 0;
  #answered = 0;
  #rests = 0;
  #restEnd = 0;

  constructor(transport: Transport, { concurrency, signal, isAlone }: NodeSettings) {
    this.#transport = transport;
    this.host = transport.host;
    this.concurrency = concurrency;
    this.isAlone = isAlone;
    this.retries = isAlone ? transport.retries : Math.min(transport.retries, 1);
    this.signal = signal;
  }

  /** One request, in its turn. Unless `retry` says otherwise, it is repeated whenever that may help. */
  async request<Value>(
    method: string,
    params: readonly unknown[],
    {
      retry = rangeMayPass,
      retries = this.retries,
      ...rest
    }: RequestOptions<Value> & { readonly retries?: number } = {},
  ): Promise<Value> {
    await new Promise<void>((resolve) => {
      this.#waiting.push(resolve);
      this.#admit();
    });
    let isLimited = false;
    let faults = 0;
    const isHeader = method.startsWith("eth_getBlockBy");
    const watch = (failure: RpcFailure): boolean => {
      const isLimit = failure.reason === "rate_limited" || failure.retryAfter !== undefined;
      if (isLimit && !isLimited) {
        isLimited = true;
        this.#limited++;
      }
      if (!this.isAlone && isCostly(failure)) return false;
      // The shared look-ups give up on words that they do not know. A long fetch has more to lose.
      const isOdd = isHeader && ["unknown", "passing"].includes(diagnose(failure));
      return (isLimit || ++faults <= retries) && (isOdd || retry(failure));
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
          if (!this.isAlone && isCostly(error)) throw error;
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
        if (count > this.retries) throw error.toError();
        await sleep(backoff(count), this.signal);
      }
    }
  }

  /** For how many more milliseconds work should go to other nodes. */
  restsFor(): number {
    return Math.max(0, this.#restEnd - Date.now(), this.#transport.restsFor());
  }

  /** Whether its last piece of work failed. */
  isOnTrial(): boolean {
    return this.#rests > 0;
  }

  /** Leaves it alone for twice as long as the last time, and for `atLeast` milliseconds. */
  rest(atLeast: number): void {
    if (this.isAlone) return;
    const now = Date.now();
    // Requests that fail together are one failure.
    if (now >= this.#restEnd) this.#rests++;
    const length = Math.max(atLeast, FIRST_REST * 2 ** Math.min(this.#rests - 1, 6));
    this.#restEnd = Math.max(this.#restEnd, now + Math.min(length, LONGEST_REST));
  }

  /** It has done a piece of work. */
  recover(): void {
    this.#rests = 0;
    this.#restEnd = 0;
  }

  // While a request waits out a rate limit, a new one would only take its place.
  #admit(): void {
    while (this.#limited === 0 && this.#running < this.concurrency && this.#waiting.length > 0) {
      this.#running++;
      this.#waiting.shift()?.();
    }
  }
}

// Whether another try would hold the work up for long.
function isCostly(failure: RpcFailure): boolean {
  return diagnose(failure) === "slow" || (failure.retryAfter ?? 0) > SHORT_WAIT;
}
