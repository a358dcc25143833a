import { isApiError } from "@x/descripex";
import { diagnose, isRpcFailure } from "@x/evm";
import { Doubt } from "./doubt.js";

const OF_THE_LIST = ["chain_mismatch", "nodes_disagree"];
const LASTING = ["unauthorized", "unsupported_method", "no_history", "address_required"];

/** Whether a thrown value is the failure of one node, which another might not have had. */
export function isNodeFailure(error: unknown): boolean {
  if (error instanceof Doubt) return true;
  if (!isApiError(error) || OF_THE_LIST.includes(error.reason ?? "")) return false;
  return error.code === "rpc_error" || error.code === "timeout";
}

/** Whether the failure of a node is one that no waiting will end. */
export function isLasting(error: unknown): boolean {
  if (isRpcFailure(error) && diagnose(error) === "no_history") return true;
  return isApiError(error) && LASTING.includes(error.reason ?? "");
}
