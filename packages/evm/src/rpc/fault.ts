import { isRecord } from "@x/descripex/toolkit";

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
  | "connection_lost";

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
export type Outcome = { readonly result: unknown } | { readonly fault: Fault };

const RATE_LIMITED =
  /rate.?limit|too many requests|request (rate|limit|count)|(requests?|calls?|units?|credits?) (per|\/) ?(sec|min)|throughput|throttl/i;
const UNAUTHORIZED =
  /unauthori[sz]ed|must be authenticated|authentication (is )?(failed|required)|(invalid|missing|unknown|expired|bad|wrong) (api.?key|access.?(key|token)|project.?id)|api.?key.{0,80}(invalid|not valid|not found|expired|disabled|required)/i;
const UNSUPPORTED =
  /method.{0,60}(not (found|supported|available|allowed|implemented|whitelisted)|does not exist|is disabled)|(unsupported|unknown|unauthori[sz]ed) (rpc )?method/i;

/** The fault for an HTTP status other than 2xx, a JSON-RPC `error`, or both. */
export function refusal(error: unknown, status = 200, retryAfter?: number): Fault {
  const { code, message, data } = isRecord(error)
    ? error
    : { code: null, message: error, data: undefined };
  const rpcCode = typeof code === "number" ? code : undefined;
  const nodeMessage = typeof message === "string" ? message : undefined;
  const reason =
    reasonOfStatus(status) ??
    reasonOfError(rpcCode, nodeMessage ?? "") ??
    (status >= 500 || status === 408
      ? "server_error"
      : error === undefined
        ? "http_error"
        : "refused");
  // A gateway may have passed the request on before it gave up, or before it redirected.
  const isUnknown = status >= 499 || status === 408 || (status !== 200 && status < 400);
  return {
    reason,
    delivery: isUnknown ? "unknown" : "refused",
    nodeMessage,
    rpcCode,
    data,
    status: status === 200 ? undefined : status,
    retryAfter,
  };
}

function reasonOfStatus(status: number): RpcReason | undefined {
  if (status === 429) return "rate_limited";
  if (status === 413) return "too_large";
  return status >= 401 && status <= 403 ? "unauthorized" : undefined;
}

function reasonOfError(code: number | undefined, message: string): RpcReason | undefined {
  // A contract chooses the text of its revert, so that text says nothing about the node.
  if (code === 3 || /revert/i.test(message)) return "refused";
  if (code === 429 || RATE_LIMITED.test(message)) return "rate_limited";
  // 4200 and 4100 are EIP-1193's codes for these two.
  if (code === -32601 || code === 4200 || UNSUPPORTED.test(message)) return "unsupported_method";
  return code === 4100 || UNAUTHORIZED.test(message) ? "unauthorized" : undefined;
}

/** The fault for an error of the network. Only a failure to connect proves that nothing left. */
export function networkFault(error: unknown): Fault {
  const codes = causesOf(error).map((each) => String(each.code ?? each.message));
  const never = codes.find((code) =>
    /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT|bad port|(ERR_TLS_)?CERT_\w+|\w*SELF_SIGNED_CERT\w*|UNABLE_TO_VERIFY_LEAF_SIGNATURE)$/.test(
      code,
    ),
  );
  if (never !== undefined) return { reason: "unreachable", delivery: "not_sent", note: never };
  if (codes.includes("ERR_STRING_TOO_LONG")) return { reason: "too_large", delivery: "unknown" };
  const note = codes.findLast((code) => /^[A-Z_]{4,40}$/.test(code));
  return { reason: "connection_lost", delivery: "unknown", note };
}

/** An error and those behind it, outermost first. */
export function causesOf(error: unknown): Readonly<Record<string, unknown>>[] {
  const chain: Readonly<Record<string, unknown>>[] = [];
  for (let link = error; isRecord(link) && chain.length < 8; link = link.cause) chain.push(link);
  return chain;
}

/** A `Retry-After` header, which is seconds or a date, in milliseconds. */
function readRetryAfter(header: unknown): number | undefined {
  if (typeof header !== "string" || header.trim() === "") return undefined;
  const wait = Number.isNaN(Number(header))
    ? Date.parse(header) - Date.now()
    : Number(header) * 1000;
  return Number.isFinite(wait) ? Math.max(0, wait) : undefined;
}

/** The fault for an HTTP reply that is a failure, with the JSON-RPC error in its body if any. */
export function httpFault(status: number, body: string, retryAfter: unknown): Fault {
  const reply = parseJson(body);
  const isPlainText = reply === undefined && /^(?:(?!<[a-z!?/]).){1,500}$/is.test(body.trim());
  const error = isRecord(reply) ? (reply.error ?? reply.message) : isPlainText ? body : undefined;
  return refusal(error ?? undefined, status, readRetryAfter(retryAfter));
}

/** The value of some JSON, or `undefined` for other text. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
