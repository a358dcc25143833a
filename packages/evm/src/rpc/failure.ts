import { ApiError, isApiError, type Json } from "@x/descripex";
import type { Delivery, Fault, RpcReason } from "./fault.js";
import { createScrub, hideSecrets } from "./scrub.js";

/** A request that failed. Nothing in it holds a secret, and it has no `cause` that could. */
export interface RpcFailure extends ApiError<"rpc_error" | "timeout" | "aborted"> {
  /** Only with `rpc_error`. */
  readonly reason?: RpcReason;
  readonly method: string;
  readonly delivery: Delivery;
  /** The node's own words. Some providers send a refusal with HTTP 400, 413 or 503. */
  readonly nodeMessage?: string;
  readonly rpcCode?: number;
  /** The `data` of the JSON-RPC error. */
  readonly data?: Json;
  /** The HTTP status, unless it was 200. */
  readonly status?: number;
  /** Milliseconds that the node asked us to wait. */
  readonly retryAfter?: number;
}

/** Whether a thrown value is a failed request. */
export function isRpcFailure(value: unknown): value is RpcFailure {
  return isApiError(value) && "delivery" in value;
}

/** Whether the same request may well succeed in a moment. */
export function isTransient({ code, reason }: RpcFailure): boolean {
  const passing = ["rate_limited", "server_error", "bad_reply", "unreachable", "connection_lost"];
  return code === "timeout" || passing.includes(reason ?? "");
}

type Words = Pick<RpcFailure, "nodeMessage" | "data">;

// Kept apart from the error, where no logger or inspector can reach them.
const unhidden = /* @__PURE__ */ new WeakMap<RpcFailure, Words>();

/**
 * What the node said, with nothing hidden: to match against, and never to show. A URL that ends in
 * `/base` or `/internal` hides that word in `nodeMessage`, and with it what the node meant.
 */
export function wordsToMatch(failure: RpcFailure): Words {
  return unhidden.get(failure) ?? failure;
}

const WORDING: Readonly<Record<Fault["reason"], readonly [what: string, advice: string]>> = {
  refused: ["was refused", ""],
  rate_limited: ["met a rate limit", "Ask less often, or raise the plan's limit."],
  unauthorized: [
    "was not authorised",
    "Check the API key in the URL or the headers, and the plan's credit.",
  ],
  unsupported_method: ["is not supported", "Use a node that offers this method."],
  too_large: ["was too large", "Ask for less at a time."],
  http_error: ["got no JSON-RPC reply", "Check the URL; redirects are not followed."],
  server_error: ["met a server error", "Try later, or use another node."],
  bad_reply: ["got an unusable reply", "Check that this is a JSON-RPC node, or use another."],
  unreachable: ["could not connect", "Check the URL, and that the node is running."],
  connection_lost: ["broke off", "Check the network, or use another node."],
  truncated: ["got only a part of its result", "Ask for less at a time."],
  node_behind: ["came before the node had the block", "Try later, or use another node."],
  no_history: ["asked for what the node no longer keeps", "Use an archive node."],
  chain_mismatch: ["was not sent", 'Every URL in "rpcUrl" must serve the same chain.'],
  timeout: ["timed out", 'Raise "timeout", or use another node.'],
  aborted: ["was aborted", ""],
};

/** The error for a fault. `node` is a host, or other words that are safe to show. */
export function toFailure(
  fault: Fault,
  method: string,
  node: string,
  secrets: readonly string[],
): RpcFailure {
  const scrub = createScrub(secrets);
  const { reason, delivery, rpcCode, status, retryAfter } = fault;
  const { nodeMessage, data } = wordsOf(fault, secrets);
  const notes = [status && `HTTP ${status}`, fault.note && scrub(fault.note)].filter(Boolean);
  const [what, advice] = WORDING[reason];
  const message = [
    `${method} at ${node} ${what}`,
    notes.length > 0 ? ` (${notes.join(", ")})` : "",
    nodeMessage ? `: "${nodeMessage}".` : ".",
    advice && ` ${advice}`,
  ].join("");
  const details = { method, delivery, nodeMessage, rpcCode, data, status, retryAfter };
  const error =
    reason === "timeout" || reason === "aborted"
      ? new ApiError(reason, message, { details })
      : new ApiError("rpc_error", message, { reason, details });
  unhidden.set(error as RpcFailure, wordsOf(fault, []));
  return error as RpcFailure;
}

/** The same failure under a more exact reason, which only its caller could tell. */
export function withReason(failure: RpcFailure, reason: RpcReason): RpcFailure {
  if (failure.reason === reason) return failure;
  const [, old] = WORDING[failure.reason ?? "refused"];
  const said = failure.message.slice(0, failure.message.length - old.length).trimEnd();
  const { details } = failure;
  const error = new ApiError("rpc_error", `${said} ${WORDING[reason][1]}`, { reason, details });
  unhidden.set(error as RpcFailure, wordsToMatch(failure));
  return error as RpcFailure;
}

function wordsOf({ nodeMessage, data }: Fault, secrets: readonly string[]): Words {
  return {
    ...(nodeMessage !== undefined && { nodeMessage: createScrub(secrets)(nodeMessage) }),
    ...(data != null && { data: scrubData(data, secrets, 0) }),
  };
}

function scrubData(value: unknown, secrets: readonly string[], depth: number): Json {
  if (typeof value === "number" || typeof value === "boolean") return value;
  if (typeof value === "string") {
    // Revert data is hex of any length, and must stay whole to be decoded.
    return /^0x[0-9a-f]*$/i.test(value) ? hideSecrets(value, secrets) : createScrub(secrets)(value);
  }
  if (typeof value !== "object" || value === null || depth >= 6) return null;
  if (Array.isArray(value)) return value.map((item) => scrubData(item, secrets, depth + 1));
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      createScrub(secrets)(key),
      scrubData(item, secrets, depth + 1),
    ]),
  );
}
