import { ApiError } from "@x/descripex";
import { diagnose, type RangeHint, type RpcFailure, rangeHintOf } from "@x/evm";
import { emptyLike, longestList, type Query, withNoEvent } from "../filter/query.js";
import { Doubt } from "../nodes/doubt.js";
import type { Node } from "../nodes/node.js";
import { getLogs, ifAnswered } from "./get-logs.js";
import { type Span, widthOf } from "./span.js";

/** `eth_getLogs` will not give all the logs of a span at once. */
export class TooLarge {
  constructor(
    readonly hint: RangeHint,
    /** The refusal, or `null` for a reply that was cut in silence. */
    readonly failure: RpcFailure | null,
  ) {}
}

// The three events of a transfer make a list too.
const SHORT_LIST = 3;

/**
 * Whether a request failed for the length of its lists. Where the node gives no reason, requests
 * that select nothing tell an outage, which is thrown, from a list or a range that it cannot take.
 */
export async function blamesList(
  node: Node,
  failure: RpcFailure,
  query: Query,
  { from, to, hash }: Span,
): Promise<boolean> {
  const longest = longestList(query);
  const diagnosis = diagnose(failure);
  if (diagnosis === "too_many_addresses") return longest > 1;
  // HTTP 413 does not say which is too large, the request or the reply.
  if (failure.status === 413) return longest > 100 && from === to;
  const mayBeList = longest > SHORT_LIST;
  if (diagnosis !== "crashed" && !(diagnosis === "unknown" && mayBeList)) return false;

  const answers = async (like: Query): Promise<boolean> =>
    (await ifAnswered(getLogs(node, withNoEvent(like), { from, to: from, hash }))) !== undefined;
  if (!(await answers(emptyLike(query)))) {
    if (diagnosis === "crashed") throw failure;
    return longest > 100 && from === to;
  }
  return mayBeList && !(await answers(query));
}

/** What to throw for a refusal that shorter lists would not cure. */
export function explain(failure: RpcFailure, span: Span): TooLarge | Doubt | ApiError {
  const { message, details } = failure;
  const diagnosis = diagnose(failure);
  switch (diagnosis) {
    case "too_large":
      return new TooLarge(rangeHintOf(failure, span.from), failure);
    case "unknown":
      return new TooLarge({}, failure);
    case "slow":
    case "crashed":
      // Each step down costs several tries, so the steps are longer.
      return new TooLarge({ fits: Math.ceil(widthOf(span) / 4) }, failure);
    case "node_behind":
      if (span.hash !== undefined) return new Doubt("node_behind", message);
      return new ApiError("rpc_error", message, { reason: diagnosis, details });
    case "address_required":
      return new ApiError(
        "rpc_error",
        `${message} This node gives only the logs of contracts that are named. Name the tokens in the filter, or use another node.`,
        { reason: diagnosis, details },
      );
    case "no_history":
    case "too_many_addresses":
      return new ApiError("rpc_error", message, { reason: diagnosis, details });
    default:
      return failure;
  }
}

/** The error for a block below the lowest that a node keeps. */
export function beforeHistory(
  node: Node,
  block: number,
  lowestBlock: number,
): ApiError<"rpc_error"> {
  return new ApiError(
    "rpc_error",
    `${node.host} has pruned its history: the lowest block that it has is ${lowestBlock}, and block ${block} is needed. Start at ${lowestBlock} or later, or use an archive node.`,
    { reason: "no_history", details: { lowestBlock } },
  );
}
