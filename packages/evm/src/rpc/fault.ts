/** Why a request failed with `rpc_error`. */
export type RpcReason =
  | "refused"
  | "rate_limited"
  | "unauthorized"
  | "unsupported_method"
  | "too_large"
  | "http_error"
  | "server_error"
  | "bad_reply"
  | "unreachable"
  | "connection_lost"
  | "truncated"
  | "node_behind"
  | "no_history"
  | "chain_mismatch";

/** Whether a failed request never left, was turned down, or may have been carried out. */
export type Delivery = "not_sent" | "refused" | "unknown";

/** One failed try, as it was seen. Its text may still hold secrets. */
export interface Fault {
  readonly reason: RpcReason | "timeout" | "aborted";
  readonly delivery: Delivery;
  /** The node's own words. */
  readonly nodeMessage?: string | undefined;
  /** What we or the platform saw. */
  readonly note?: string | undefined;
  readonly rpcCode?: number | undefined;
  readonly data?: unknown;
  readonly status?: number | undefined;
  readonly retryAfter?: number | undefined;
  /** Secrets that only this try brought to light. */
  readonly secrets?: readonly string[];
}

/** How one try ended. */
export type Outcome<Result = unknown> = { readonly result: Result } | { readonly fault: Fault };
