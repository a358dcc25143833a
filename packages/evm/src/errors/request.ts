import type { RpcReason } from "../rpc/fault.js";

const RATE_LIMITED =
  /rate.?limit|too many requests|request (rate|limit|count)|(requests?|calls?|units?|credits?) (per|\/) ?(sec|min)|throughput|throttl/i;
const UNAUTHORIZED =
  /unauthori[sz]ed|must be authenticated|authentication (is )?(failed|required)|(invalid|missing|unknown|expired|bad|wrong) (api.?key|access.?(key|token)|project.?id)|api.?key.{0,80}(invalid|not valid|not found|expired|disabled|required)/i;
// "Upgrade your plan" is not here, since it also follows a refusal of a wide range.
const UNPAID =
  /(insufficient|not enough|out of|no more) (api |rpc )?(credits?|compute units)|credits? (are |is |have been |balance (is )?)?(exhausted|depleted|used up|too low)|top.?up your (plan|credits?|subscription)|(subscription|plan|trial) (has |is )?(expired|ended|inactive|suspended)|payment required/i;
const UNSUPPORTED =
  /method.{0,60}(not (found|supported|available|allowed|enabled|implemented|whitelisted)|does not exist|is disabled)|(unsupported|unknown|unauthori[sz]ed) (rpc )?method/i;

/** What an error says of the request itself, whatever its method; `undefined` if nothing. */
export function reasonOfError(code: number | undefined, message: string): RpcReason | undefined {
  // A contract chooses the text of its revert, so that text says nothing about the node.
  if (code === 3 || /revert/i.test(message)) return "refused";
  if (code === 429 || RATE_LIMITED.test(message)) return "rate_limited";
  // 4200 and 4100 are EIP-1193's codes for these two.
  if (code === -32601 || code === 4200 || UNSUPPORTED.test(message)) return "unsupported_method";
  const isRefusedKey = code === 4100 || UNAUTHORIZED.test(message) || UNPAID.test(message);
  return isRefusedKey ? "unauthorized" : undefined;
}
