import { type Address, type Call as RpcCall, readQuantity, toQuantity } from "@x/evm";
import type { Call } from "../entry.js";

const PLAIN_PAYMENT_GAS = 21_000n;
// If the payee empties its balance before we are mined, writing that balance costs this much more.
const NEW_SLOT_GAS = 20_000n;

/** A call as a node takes it. With no fees in it, a low balance cannot pass for a lack of gas. */
export function rpcCallOf(from: Address, { to, data, value }: Call): Record<string, string> {
  return { from, to, data, value: toQuantity(value) };
}

export function estimateCall(from: Address, call: Call): RpcCall<bigint> {
  return {
    method: "eth_estimateGas",
    params: [rpcCallOf(from, call)],
    read: (result) => readQuantity(result) || undefined,
  };
}

/** The state may change before a transaction runs. Gas that it does not use is not paid for. */
export function gasLimitFor({ data }: Call, estimate: bigint): bigint {
  if (data === "0x" && estimate <= PLAIN_PAYMENT_GAS) return estimate;
  return estimate + estimate / 5n + (data === "0x" ? 0n : NEW_SLOT_GAS);
}
