import { isTransient, type RpcFailure, wordsToMatch } from "../rpc/failure.js";
import { isBehind, lacksHistory } from "./missing-block.js";

/** What a failed request for a range of blocks, such as their logs or traces, means for its maker. */
export type Diagnosis =
  /** The range has too many blocks or too many logs. */
  | "too_large"
  /** A list of addresses or topics is too long. */
  | "too_many_addresses"
  /** The node gives logs only of the contracts that a request names. */
  | "address_required"
  /** The node has not seen the block yet. */
  | "node_behind"
  /** The node no longer keeps the block. */
  | "no_history"
  /** Someone gave up waiting, which a smaller range may cure. */
  | "slow"
  /** HTTP 5xx with no reason given: an outage, or a request that the node cannot cope with. */
  | "crashed"
  /** The same request may work in a moment. */
  | "passing"
  /** Nothing that we can change will help. */
  | "final"
  /** A refusal in words that we do not know. */
  | "unknown";

// Words that speak of a range, and yet mean that its blocks are gone.
const PRUNED = /\bpruned\b|lowest height|failed to get logs for block #0\b|data before txNum/i;
const LONG_LIST =
  /(exceed\w*|too many|max\w*|more than|limit of|up to)\W+((the|max\w*|allowed|number|of|filter|\d+)\W+)*(addresses|(sub-?)?topics)|(address(es)?|topics?) (list|count|limit)|(fewer|less( number of)?) addresses/i;
const NEEDS_ADDRESS =
  /(specify|provide|include|requires?) (an? |the |at least one )?(contract )?address|address(es)? (filter |field |parameter )?(is |are )?(required|must be (specified|provided))/i;
const WIDE =
  /block.?range|ranges? (\d+ )?(is |over |of |too |limit|exceed)|(max\w*|a [\d,]+k?) range|too many blocks|requested blocks|\d blocks|blocks? (distance|span)/i;
const HEAVY =
  /(more than|too many|max\w*|limit of)\W+([\d,]+k? )?(results|logs|events)|logs matched|(response|result|payload).{0,30}(too (large|big)|size|exceed)/i;
const QUOTA = /quota|capacity|credits|compute units|over.?loaded|busy|try again later/i;
const SLOW = /time.?out|timed out|deadline|took too long/i;

/** Reads the node's words first: its codes and HTTP statuses differ from one provider to the next. */
export function diagnose(failure: RpcFailure): Diagnosis {
  const { code, reason, status } = failure;
  const { nodeMessage: words = "" } = wordsToMatch(failure);
  if (code === "aborted") return "final";
  if (code === "timeout") return "slow";
  if (reason === "rate_limited") return "passing";
  if (reason === "truncated") return "too_large";
  // Our ranges are checked, so this comes from a back end that has clamped the end to its own head.
  if (/invalid block range params/i.test(words)) return "node_behind";
  // 4444 is the code of expired history.
  if (PRUNED.test(words) || failure.rpcCode === 4444) return "no_history";
  const isBeyondPlan = WIDE.test(words) && /not available/i.test(words);
  if (isBehind(failure) && !isBeyondPlan) return "node_behind";
  // These go first, as their advice may speak of fewer addresses, or of an archive plan.
  if (WIDE.test(words) || HEAVY.test(words)) return "too_large";
  if (NEEDS_ADDRESS.test(words)) return "address_required";
  if (LONG_LIST.test(words) || status === 414 || status === 431) return "too_many_addresses";
  if (lacksHistory(failure)) return "no_history";
  if (reason === "unsupported_method") return "final";
  if (reason === "too_large") return "too_large";
  if (reason === "unauthorized" || status === 404) return "final";
  if (failure.retryAfter !== undefined) return "passing";
  // 524 is Cloudflare's own gateway timeout.
  if (SLOW.test(words) || status === 408 || status === 504 || status === 524) return "slow";
  if (reason === "server_error" && !QUOTA.test(words)) return "crashed";
  if (isTransient(failure) || QUOTA.test(words)) return "passing";
  return reason === "refused" || status === 400 ? "unknown" : "final";
}

/** Whether the same request may work if it is made again. */
export function rangeMayPass(failure: RpcFailure): boolean {
  return ["passing", "crashed", "node_behind", "slow", "unknown"].includes(diagnose(failure));
}

/** What a refusal says of the range that would work. */
export interface RangeHint {
  /** So many blocks would work from the same start. */
  readonly fits?: number;
  /** The node never takes more blocks than this. */
  readonly limit?: number;
}

/** The hint in a node's refusal of a range that starts at block `from`. */
export function rangeHintOf(failure: RpcFailure, from: number): RangeHint {
  const { nodeMessage: words = "" } = wordsToMatch(failure);
  const range = /\[(0x[\da-f]+|\d+), ?(0x[\da-f]+|\d+)\]|with the range (\d+)-(\d+)/i.exec(words);
  const [first, last] = [Number(range?.[1] ?? range?.[3]), Number(range?.[2] ?? range?.[4])];
  const fits = first === from && last >= first ? last - first + 1 : undefined;
  // A number beside "results" or "size" counts logs or bytes.
  if (HEAVY.test(words) || !(WIDE.test(words) || /limited to \d/i.test(words))) return { fits };
  const stated =
    /(?:\bmax|\blimit(?:ed to|:| is| of)|up to|over|more than|greater than)\D{0,50}?\b(\d+(?:[,_]\d{3})*)(k)?\b/i.exec(
      words,
    );
  const limit = Number(stated?.[1]?.replace(/\D/g, "")) * (stated?.[2] ? 1000 : 1);
  return { fits, limit: limit >= 1 ? limit : undefined };
}
