import { ApiError } from "@x/descripex";
import {
  type Address,
  type Hex,
  isRevert,
  isRpcFailure,
  requestAtBlock,
  revertDataOf,
  type Transport,
} from "@x/evm";
import { blockParam, callFaultOf, readHex } from "../calls/call.js";
import { readText, safeLabel } from "../contract/labels.js";

const ERROR_SELECTOR = "0x08c379a0";

/** One call's reply, with all the gas that the node allows. Throws `call_failed` if the contract fails. */
export async function callOnce(
  transport: Transport,
  call: { readonly to: Address; readonly data: Hex },
  block: number,
  label: string,
): Promise<Hex> {
  try {
    return await requestAtBlock(transport, "eth_call", [call, blockParam(block)], {
      read: readHex,
    });
  } catch (error) {
    if (!isRpcFailure(error) || !isRevert(error)) throw error;
    const data = revertDataOf(error);
    if (callFaultOf(error) === "out_of_gas") {
      throw new ApiError("call_failed", `${label} ran out of gas.`, { reason: "out_of_gas" });
    }
    const text = data?.startsWith(ERROR_SELECTOR) ? readText(`0x${data.slice(10)}`) : null;
    const revertReason = text === null ? undefined : safeLabel(text);
    throw new ApiError(
      "call_failed",
      `${label} reverted${text ? ` with "${revertReason}"` : ""}.`,
      {
        reason: "reverted",
        details: { revertReason, data },
      },
    );
  }
}

/** The error for a reply that is not what the function promises. */
export function badResult(label: string, expected: string): ApiError<"call_failed"> {
  return new ApiError("call_failed", `${label} did not answer with ${expected}.`, {
    reason: "bad_result",
  });
}
