import { isRecord } from "@x/descripex/toolkit";
import { chainRules, type Hex, readQuantity, requireBlock, type Transport } from "@x/evm";
import type { Receipt } from "@x/signer";
import { paysFeeInToken } from "@x/signer/toolkit";
import type { Tokens } from "@x/token/toolkit";
import { feeOf } from "../ether/fee.js";
import { coinMove, isoTime } from "../movement.js";
import { answersWithBool } from "./calldata.js";
import { askTrace, findFailure } from "./mined-failure.js";
import type { Outcome } from "./outcome.js";
import { replay } from "./past-state.js";
import { PLAIN_GAS, type SimulatedCall } from "./subject.js";
import type { Trace } from "./traces.js";

/** A mined transaction's receipt, and what the node sent for the two. */
export interface Proof {
  readonly receipt: Receipt;
  readonly rawReceipt: unknown;
  readonly rawTransaction: unknown;
}

/** What a mined transaction did. */
export async function minedOutcome(
  { transport: node, chainId }: Tokens,
  call: SimulatedCall,
  { receipt, rawReceipt, rawTransaction }: Proof,
): Promise<Outcome> {
  const { transactionHash, blockNumber, gasUsed } = receipt;
  const ranCode = gasUsed !== PLAIN_GAS || receipt.status === "reverted";
  const [{ timestamp }, trace] = await Promise.all([
    requireBlock(node, blockNumber),
    ranCode ? askTrace(node, transactionHash) : null,
  ]);
  const notes: string[] = [];

  let fails = receipt.status === null ? trace?.failure != null : receipt.status === "reverted";
  if (receipt.status === null && ranCode && trace === null) {
    fails = gasUsed === call.gas && receipt.logs.length === 0;
    notes.push("Receipts this old have no status, so it is judged by the gas used and the logs.");
  }

  let failure = fails ? (trace?.failure ?? null) : null;
  // Some versions of trace_transaction leave out what a contract reverted with.
  if (fails && (failure === null || (failure.data === "0x" && failure.halt === null))) {
    const found = await findFailure(node, call, receipt, chainId);
    if (failure === null || (found.failure?.data ?? "0x") !== "0x") {
      failure = found.failure;
      notes.push(found.note);
    }
  }

  const isUnexplained = fails && (failure === null || (failure.data === "0x" && !failure.halt));
  if (isUnexplained && call.value > 0n && chainRules(chainId).reserveBalance > 0n) {
    notes.push("On this chain a payment also reverts if it leaves its sender below a reserve.");
  }

  const fee = feeOf(rawReceipt, rawTransaction);
  if (fee === null) notes.push("The receipt does not say what the fee was.");
  const { feeCurrency, mint } = isRecord(rawTransaction) ? rawTransaction : {};
  if (feeCurrency != null) {
    notes.push(
      `The fee was paid in a token, and is ${fails ? "left out" : "among the movements"}.`,
    );
  }
  if (paysFeeInToken(rawReceipt)) notes.push("The fee was paid in a token, and is left out.");
  if (readQuantity(mint)) {
    notes.push("It is a deposit, and the coin that it minted for its sender is left out.");
  }
  if (timestamp === null) notes.push("The node does not say when the block was mined.");

  const payee = call.to ?? receipt.contractAddress;
  const ownMoves =
    payee !== null && call.value > 0n ? [coinMove(call.from, payee, call.value)] : [];
  return {
    status: fails ? "reverted" : "success",
    place: { transactionHash, blockNumber, time: timestamp === null ? null : isoTime(timestamp) },
    fails,
    failure,
    output: fails ? null : await outputOf(node, call, receipt, trace),
    logs: receipt.logs,
    coinMoves: trace?.coinMoves ?? ownMoves,
    missesInnerCalls: ranCode && trace === null,
    fee,
    notes,
  };
}

// No receipt holds what a call returned, and a token may answer `false` in place of a revert.
async function outputOf(
  node: Transport,
  call: SimulatedCall,
  { blockNumber, logs }: Receipt,
  trace: Trace | null,
): Promise<Hex | null> {
  if (trace !== null) return trace.output;
  // A second run lacks what came earlier in the block, so it may not contradict the logs.
  if (logs.length > 0 || !answersWithBool(call.data)) return null;
  const again = await replay(node, call, blockNumber - 1);
  return again?.failure === null ? again.output : null;
}
