import {
  type Address,
  type BlockHeader,
  chainRules,
  readCount,
  readQuantity,
  requestAtBlock,
  requireBlock,
  toQuantity,
} from "@x/evm";
import type { Tokens } from "@x/token/toolkit";
import { getCreateAddress } from "ethers/address";
import { coinMove } from "../movement.js";
import { blobGasOf, estimateFee } from "./estimate-fee.js";
import type { Outcome } from "./outcome.js";
import { LACKS_FUNDS } from "./revert-reason.js";
import { type Simulation, simulate, withSelfDestructs } from "./simulate.js";
import type { Subject } from "./subject.js";

interface Sender {
  readonly balance: bigint;
  readonly nonce: number;
}

const METHOD_NOTES: Readonly<Record<Simulation["method"], readonly string[]>> = {
  eth_simulateV1: [],
  debug_traceCall: [
    "This node would not run eth_simulateV1, so the call was traced with debug_traceCall, which cannot see the next block: a contract that reads the time or the block's number may act otherwise.",
  ],
  eth_call: [
    "This node would run neither eth_simulateV1 nor debug_traceCall, so movements and approvals are read from the calldata. Inner calls, and any fee that a token takes, are unseen.",
  ],
};

/** What a transaction that is in no block would do, were it mined now. */
export async function forecast(
  tokens: Tokens,
  subject: Subject,
  isPending: boolean,
): Promise<Outcome> {
  const { call, terms } = subject;
  const head = await requireBlock(tokens.transport, "latest");
  const [sender, simulation] = await Promise.all([
    askSender(tokens, call.from, head.number),
    simulate(tokens.transport, call, head.number, tokens.chainId).then((first) =>
      withSelfDestructs(tokens.transport, call, head.number, first),
    ),
  ]);
  const obstacle = obstacleOf(tokens, subject, sender);
  const failure = obstacle === null ? simulation.failure : { data: "0x" as const, halt: obstacle };
  const fee = obstacle === null ? await estimateFee(tokens, subject, simulation, head) : null;

  const notes = failure === null ? [...METHOD_NOTES[simulation.method]] : [];
  if (isPending)
    notes.push("It is in no block yet. This is what it would do if it were mined now.");
  if (obstacle !== null) notes.push("No block can take it as things stand, so it costs no fee.");
  else notes.push(...cautionsOf(tokens, subject, sender, head, fee));

  const nonce = terms?.nonce ?? sender.nonce;
  const payee = call.to ?? (getCreateAddress({ from: call.from, nonce }) as Address);
  const ownMoves = call.value > 0n ? [coinMove(call.from, payee, call.value)] : [];
  return {
    status: isPending ? "pending" : failure === null ? "would_succeed" : "would_revert",
    place: { transactionHash: terms?.hash ?? null, blockNumber: null, time: null },
    fails: failure !== null,
    failure,
    output: simulation.returnData,
    logs: simulation.logs,
    coinMoves: simulation.coinMoves ?? ownMoves,
    missesInnerCalls: false,
    fee,
    notes,
  };
}

async function askSender({ transport }: Tokens, from: Address, block: number): Promise<Sender> {
  const params = [from, toQuantity(block)];
  const [balance, nonce] = await Promise.all([
    requestAtBlock(transport, "eth_getBalance", params, {
      read: (result) => readQuantity(result) ?? undefined,
    }),
    requestAtBlock(transport, "eth_getTransactionCount", params, {
      read: (result) => readCount(result) ?? undefined,
    }),
  ]);
  return { balance, nonce };
}

// A simulation checks neither the nonce nor that the gas can be paid for.
function obstacleOf(tokens: Tokens, { call, terms }: Subject, sender: Sender): string | null {
  if (terms !== null && terms.nonce < sender.nonce) {
    return `nonce too low: the sender has used nonce ${terms.nonce}, and is at ${sender.nonce}`;
  }
  const mostFee =
    terms === null ? 0n : (call.gas ?? 0n) * terms.maxPrice + blobGasOf(call) * terms.maxBlobPrice;
  const needed = call.value + mostFee;
  if (needed <= sender.balance) return null;
  const who = tokens.names.label(call.from);
  const [held, wanted] = [coinText(tokens, sender.balance), coinText(tokens, needed)];
  return `${LACKS_FUNDS}: ${who} holds ${held} and needs ${wanted}`;
}

function cautionsOf(
  tokens: Tokens,
  { call, terms }: Subject,
  sender: Sender,
  head: BlockHeader,
  fee: bigint | null,
): string[] {
  const notes: string[] = [];
  if (fee === null) notes.push("This node could not estimate the fee.");
  else if (call.value + fee > sender.balance) {
    notes.push(`The sender holds ${coinText(tokens, sender.balance)}, too little for the fee too.`);
  }
  const { chargesGasLimit, reserveBalance } = chainRules(tokens.chainId);
  if (chargesGasLimit) notes.push("This chain charges for the whole gas limit, used or not.");
  if (call.value > 0n && sender.balance - call.value < reserveBalance) {
    notes.push(
      `It leaves the sender below this chain's reserve of ${coinText(tokens, reserveBalance)}, so it reverts if the sender has a delegation, or another transaction in the last three blocks.`,
    );
  }
  if (terms !== null && terms.nonce > sender.nonce) {
    notes.push(
      `Its nonce is ${terms.nonce} and the sender is at ${sender.nonce}, so it waits for others, whose effects are not counted here.`,
    );
  }
  if (terms !== null && terms.maxPrice < (head.baseFeePerGas ?? 0n)) {
    notes.push("It offers less than today's base fee, so it waits until that falls.");
  }
  return notes;
}

function coinText(tokens: Tokens, amount: bigint): string {
  return tokens.amountOf({ token: null, tokenId: null }, amount).text;
}
