import { isRecord } from "@x/descripex/toolkit";
import { reasonOfError } from "../errors/request.js";
import type { Fault, RpcReason } from "./fault.js";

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
