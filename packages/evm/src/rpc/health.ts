import type { Fault } from "./fault.js";

const FIRST_REST = 1000;
const LONGEST_REST = 60_000;
// Finding that a node still hangs costs a whole timeout.
const TIMEOUT_WEIGHT = 15;
// A rate limit is no sign of ill health, and most count by the second.
const REST_AFTER_LIMIT = 250;

const OUTAGES: readonly Fault["reason"][] = [
  "timeout",
  "unreachable",
  "connection_lost",
  "server_error",
  "http_error",
  "bad_reply",
  "unauthorized",
];

/** How long one node of a list is to be left alone, and how far it has got. */
export class Health {
  /** The number of its latest block, when it was last asked. */
  head: number | undefined;
  #rest = 0;
  #until = 0;

  /** Milliseconds until the node should be used again. */
  restsFor(): number {
    return Math.max(0, this.#until - Date.now());
  }

  /** Whether the node has had an outage of late, and no result since. */
  isDown(): boolean {
    // Without an end, one fault would hide this node for good behind an earlier one that is stalled.
    return this.#rest > 0 && Date.now() < this.#until + LONGEST_REST;
  }

  /** The node gave a result. */
  answered(): void {
    this.#rest = 0;
    this.#until = 0;
  }

  /** A try failed. A refusal of the request itself does not count against the node. */
  failed({ reason, retryAfter = 0 }: Pick<Fault, "reason" | "retryAfter">): void {
    if (reason === "rate_limited") this.#restFor(Math.max(retryAfter, REST_AFTER_LIMIT));
    if (!OUTAGES.includes(reason)) return;
    // Requests that were under way together report one outage.
    if (this.restsFor() === 0) this.#rest = Math.min(this.#rest * 2 || FIRST_REST, LONGEST_REST);
    this.#restFor(Math.max(retryAfter, this.#rest * (reason === "timeout" ? TIMEOUT_WEIGHT : 1)));
  }

  #restFor(milliseconds: number): void {
    this.#until = Math.max(this.#until, Date.now() + milliseconds);
  }
}

// Each call makes its own transport. Those that were given the same array share what they learn.
const ofList = /* @__PURE__ */ new WeakMap<object, Map<string, Health>>();

/** The health of a URL, which lives as long as the caller's list does. */
export function healthOf(list: object, url: URL): Health {
  const byUrl = ofList.get(list) ?? new Map<string, Health>();
  const health = byUrl.get(url.href) ?? new Health();
  ofList.set(list, byUrl.set(url.href, health));
  return health;
}
