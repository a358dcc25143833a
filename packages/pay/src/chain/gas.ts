import {
  type Address,
  type BlockHeader,
  chainRules,
  type Call as RpcCall,
  readQuantity,
  requestAll,
  type Transport,
  toQuantity,
} from "@x/evm";
import { withGasMargin, withinGasCaps } from "@x/signer/toolkit";
import { most } from "../bigint-order.js";
import type { Call } from "../entry.js";
import type { Books } from "../session.js";
import { oncePerCall } from "./once-per-call.js";

// What a new storage slot costs, before and after EIP-8037.
const SLOT_GAS = 20_000n;
const STATE_SLOT_GAS = 97_920n;
// Creation code that writes 1, or else 0, to a slot that is empty.
const [FILLS_SLOT, LEAVES_SLOT] = ["0x6001600055", "0x6000600055"];

const slotGasOnce = oncePerCall<bigint>();

/** A call as a node takes it. With no fees in it, a low balance cannot pass for a lack of gas. */
export function rpcCallOf(from: Address, { to, data, value }: Call): Record<string, string> {
  return { from, to, data, value: toQuantity(value) };
}

export function estimateCall(from: Address, call: Call): RpcCall<bigint> {
  return estimateOf(rpcCallOf(from, call));
}

/**
 * An estimate with a margin, since the state may change before a transaction runs: a payee may
 * empty its balance of a token, which then needs a new slot. The margin never passes a cap.
 */
export async function gasLimitFor(
  books: Books,
  head: BlockHeader,
  { data }: Call,
  estimate: bigint,
): Promise<bigint> {
  const { chainId } = books.account;
  const usual = withGasMargin(estimate, data, chainId);
  const slot = data === "0x" ? 0n : await askSlotGas(books);
  // Where unused gas is paid for, one margin has to serve for both.
  const limit = chainRules(chainId).chargesGasLimit ? most(usual, estimate + slot) : usual + slot;
  return withinGasCaps(limit, estimate, head.gasLimit);
}

/** The gas that a new storage slot costs on this chain. */
export function askSlotGas({ node, account }: Books): Promise<bigint> {
  return slotGasOnce(node, () => probeSlotGas(node, account.sender));
}

async function probeSlotGas(node: Transport, from: Address): Promise<bigint> {
  const calls = [FILLS_SLOT, LEAVES_SLOT].map((data) => estimateOf({ from, data }));
  const [filled, left] = await requestAll(node, calls);
  // Some chains let nobody deploy. Too wide a margin costs less than too narrow a one.
  if (!(filled && "value" in filled && left && "value" in left)) return STATE_SLOT_GAS;
  const price = filled.value - left.value;
  // Estimates are a few percent off, so a known price is taken where one is near.
  if (price < SLOT_GAS + SLOT_GAS / 10n) return SLOT_GAS;
  return price > STATE_SLOT_GAS / 2n && price < STATE_SLOT_GAS ? STATE_SLOT_GAS : price;
}

function estimateOf(call: Record<string, string>): RpcCall<bigint> {
  return {
    method: "eth_estimateGas",
    params: [call],
    read: (result) => readQuantity(result) || undefined,
  };
}
