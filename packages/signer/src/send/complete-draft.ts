import { isRecord } from "@x/descripex/toolkit";
import {
  type Address,
  askChainId,
  isBehind,
  isRpcFailure,
  isTransient,
  readQuantity,
  type Transport,
  toQuantity,
  verdictOf,
} from "@x/evm";
import { capTip, type Draft } from "../input/draft.js";
import { readUint } from "../input/integer.js";
import { checkChain } from "../sign/sign-transaction.js";
import type { UnsignedTransaction } from "../transaction.js";
import { withGasMargin, withinGasCaps } from "./gas-margin.js";
import { rejected } from "./refusal.js";
import { COUNT } from "./results.js";
import { askTip, noBaseFee } from "./tip.js";

interface Head {
  readonly baseFee: bigint | null;
  readonly gasLimit: bigint | null;
}

type Fees = Pick<UnsignedTransaction, "maxFeePerGas" | "maxPriorityFeePerGas">;

/** Checks the node's chain, and asks it for whatever the draft leaves open. */
export async function completeDraft(
  transport: Transport,
  from: Address,
  draft: Draft,
): Promise<UnsignedTransaction> {
  const chainId = await askChainId(transport);
  checkChain(draft.chainId ?? chainId, chainId, "The node is on");

  let asked: Promise<Head> | undefined;
  const head = (): Promise<Head> => (asked ??= askLimits(transport));
  const [nonce, gasLimit, fees] = await Promise.all([
    draft.nonce ?? askPendingNonce(transport, from),
    draft.gasLimit ?? askGasLimit(transport, from, { ...draft, chainId }, head),
    askFees(transport, draft, head),
  ]);
  return { ...draft, chainId, nonce, gasLimit, ...fees };
}

// An earlier send may have failed over to another node. One that has not heard of it would give its
// nonce again, and take an equal payment's bytes as new.
export async function askPendingNonce(transport: Transport, from: Address): Promise<number> {
  const question = ["eth_getTransactionCount", [from, "pending"], COUNT] as const;
  const { nodes } = transport;
  const awake = nodes.length > 1 ? nodes.filter((node) => node.restsFor() === 0) : [];
  const answers = await Promise.allSettled(awake.map((node) => node.attempt(...question)));
  const counts = answers.flatMap((answer) => (answer.status === "fulfilled" ? [answer.value] : []));
  return counts.length > 0 ? Math.max(...counts) : transport.request(...question);
}

function askLimits(transport: Transport): Promise<Head> {
  return transport.request("eth_getBlockByNumber", ["latest", false], {
    read: (block) =>
      isRecord(block)
        ? { baseFee: readQuantity(block.baseFeePerGas), gasLimit: readQuantity(block.gasLimit) }
        : undefined,
  });
}

async function askGasLimit(
  transport: Transport,
  from: Address,
  draft: Draft & { readonly chainId: number },
  head: () => Promise<Head>,
): Promise<bigint> {
  const estimate = await askEstimate(transport, from, draft);
  const gasLimit = withGasMargin(estimate, draft.data, draft.chainId);
  if (gasLimit === estimate) return estimate;
  return withinGasCaps(gasLimit, estimate, (await head()).gasLimit);
}

async function askEstimate(transport: Transport, from: Address, draft: Draft): Promise<bigint> {
  const { to, data, value, accessList } = draft;
  // With no fees in the call, a low balance cannot pass for a lack of gas.
  const call = {
    from,
    ...(to !== null && { to }),
    data,
    value: toQuantity(value),
    ...(accessList.length > 0 && { accessList }),
  };
  try {
    return await transport.request("eth_estimateGas", [call], {
      read: (result) => readQuantity(result) || undefined,
      retry: (failure) =>
        isBehind(failure) || (isTransient(failure) && verdictOf(failure) === null),
    });
  } catch (error) {
    if (!isRpcFailure(error)) throw error;
    // A node that lags has not judged the transaction.
    const verdict = isBehind(error) ? null : verdictOf(error);
    throw verdict === null || verdict === "accepted" ? error : rejected(verdict, error);
  }
}

async function askFees(
  transport: Transport,
  draft: Draft,
  head: () => Promise<Head>,
): Promise<Fees> {
  const baseFee = async (): Promise<bigint> => (await head()).baseFee ?? noBaseFee();
  const [tip, base] = await Promise.all([
    draft.maxPriorityFeePerGas ?? askTip(transport, baseFee),
    draft.maxFeePerGas === undefined ? baseFee() : 0n,
  ]);
  // The base fee rises by an eighth a block at most, so twice it lasts through five full blocks.
  const maxFeePerGas = draft.maxFeePerGas ?? readUint(base * 2n + tip, "maxFeePerGas");
  return { maxFeePerGas, maxPriorityFeePerGas: capTip(tip, maxFeePerGas) };
}
