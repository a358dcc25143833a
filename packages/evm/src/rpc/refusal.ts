import { isRecord } from "@x/descripex/toolkit";
import type { Fault, RpcReason } from "./fault.js";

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
  const backoff = backoffIn(data);
  const reason =
    reasonOfStatus(status) ??
    (backoff === undefined ? undefined : "rate_limited") ??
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
    retryAfter: backoff === undefined ? retryAfter : Math.max(backoff, retryAfter ?? 0),
  };
}

// Infura names its wait in the error, and sends no Retry-After.
function backoffIn(data: unknown): number | undefined {
  if (!isRecord(data)) return undefined;
  const { backoff_seconds: seconds } = isRecord(data.rate) ? data.rate : data;
  return typeof seconds === "number" && seconds >= 0 ? seconds * 1000 : undefined;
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
