import { isTransient, type RpcFailure, wordsToMatch } from "../rpc/failure.js";

// Why a node has no answer about a block: it has not seen the block yet, or no longer keeps it.

const AHEAD =
  /(beyond|ahead of|(greater|higher|newer|later) than|after|exceeds?|past) (the )?(current |latest |chain |last accepted )*(head|latest|tip|last accepted|current block|best block)|BlockOutOfRange|(is|still) (syncing|indexing)|indexing is in progress|not (yet )?(synced|in sync)|sync is still in progress|future block|in the future|invalid block tag \d+|unfinalized data|less than or equal to the current/i;
const MISSING =
  /unknown (block|header)|\b(header|blocks?)\b.{0,80}(not (be )?found|not (yet )?(available|indexed|processed|executed)|does(n't| not) exist)|(could not|cannot|failed to) find (the )?(block|header)/i;
const GONE =
  /prun(ed|ing)|histor(y|ical).{0,80}(unavailable|not available|not supported|expired)|no historical|missing trie node|state\b.{0,80}(unavailable|not available)|no state (is )?available|(lowest|earliest|oldest) (available )?(height|block)|version does not exist|too (old|far in the past)|old data not available/i;

/** Whether the node has not seen the block yet, so that asking again in a moment may help. */
export function isBehind(failure: RpcFailure): boolean {
  return causeOf(failure) === "behind";
}

/** Whether the node no longer keeps the block or its state, so that asking again is useless. */
export function lacksHistory(failure: RpcFailure): boolean {
  return causeOf(failure) === "gone";
}

function causeOf(failure: RpcFailure): "behind" | "gone" | null {
  const { reason, rpcCode } = failure;
  const { nodeMessage: words = "" } = wordsToMatch(failure);
  if (reason === "node_behind") return "behind";
  // 4444 is the code that geth, reth and Besu give to expired history.
  if (reason === "no_history" || rpcCode === 4444) return "gone";
  // A contract chooses the text of its revert, and a quota's text may advertise an archive plan.
  if (rpcCode === 3 || /revert/i.test(words) || reason === "rate_limited") return null;
  if (reason === "unsupported_method") return null;
  // anvil has one wording for both, which only its numbers tell apart.
  const [, height, asked] = /block height is (\d+) but requested was (\d+)/.exec(words) ?? [];
  if (Number(asked) <= Number(height)) return "gone";
  if (AHEAD.test(words)) return "behind";
  // In an outage, "archive" may be no more than the name of the machine that is down.
  if (GONE.test(words) || (/archiv(e|al)/i.test(words) && !isTransient(failure))) return "gone";
  return MISSING.test(words) ? "behind" : null;
}
