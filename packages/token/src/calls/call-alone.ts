import {
  type BlockTag,
  type Hex,
  isRevert,
  type RpcFailure,
  requestAll,
  type Transport,
  toQuantity,
  verdictOf,
} from "@x/evm";
import {
  BATCH,
  blockParam,
  type CallFault,
  type ContractCall,
  callFaultOf,
  readHex,
} from "./call.js";

// Ample for an honest token, and it bounds the time and the reply of any other.
const GAS = 1_000_000;

/** One `eth_call` for each call, in JSON-RPC batches. */
export async function callAlone(
  transport: Transport,
  calls: readonly ContractCall[],
  block: number | BlockTag,
  limitsGas = true,
): Promise<(Hex | CallFault)[]> {
  const requests = calls.map(({ to, data, gas = GAS }) => ({
    method: "eth_call",
    params: [{ to, data, ...(limitsGas && { gas: toQuantity(gas) }) }, blockParam(block)],
    read: readHex,
  }));
  const replies: (Hex | CallFault)[] = [];
  for (const answer of await requestAll(transport, requests, BATCH)) {
    if ("value" in answer) replies.push(answer.value);
    else if (isRevert(answer.failure)) replies.push(callFaultOf(answer.failure));
    else if (limitsGas && refusesGas(answer.failure)) {
      return callAlone(transport, calls, block, false);
    } else throw answer.failure;
  }
  return replies;
}

// Some chains count gas in far smaller units, and some nodes allow a call less than we offer.
function refusesGas(failure: RpcFailure): boolean {
  const verdict = verdictOf(failure);
  return verdict === "gas_too_low" || verdict === "gas_too_high";
}
