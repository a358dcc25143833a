import { askChainId, createTransport } from "@x/evm";
import { ApiError } from "@x/onchain/descripex";
import {
  type Address,
  type AnyTransaction,
  addressFromKey,
  type DecodedTransaction,
  prepareTransaction,
  type SignedTransaction,
  signTransaction,
} from "@x/onchain/signer";
import { usageError } from "../../failure.js";
import { findKey, requireKey } from "../../options/key.js";
import type { Intent } from "../../transaction/intent.js";
import type { SendRequest } from "./request.js";

/** A transaction with every field fixed, so that what is shown is what is sent. */
export interface Plan {
  readonly transaction: AnyTransaction & { readonly from: Address };
  /** A dry run may have no key. */
  readonly sign?: () => SignedTransaction;
}

/** A new transaction, completed by the node. */
export async function planNew({ to, data, options }: Intent, request: SendRequest): Promise<Plan> {
  const { nonce, chainId, node } = request;
  const prepare = async (from: Address): Promise<Plan["transaction"]> => ({
    ...(await prepareTransaction(to, data, { ...options, ...node, from, nonce, chainId })),
    from,
  });
  if (request.dryRun && request.from !== undefined) {
    // Only to refuse a key among the arguments, before the node is shown them.
    if (request.key.keystore === undefined) await findKey(request.key);
    return { transaction: await prepare(request.from) };
  }
  const key = await requireKey(request.key);
  const sender = addressFromKey(key);
  checkSender(sender, request);
  const transaction = await prepare(sender);
  const { from: _, ...unsigned } = transaction;
  return { transaction, sign: () => signTransaction(unsigned, key, unsigned.chainId) };
}

/** A transaction that is signed already. */
export async function planRaw(signed: DecodedTransaction, request: SendRequest): Promise<Plan> {
  checkSender(signed.from, request);
  const checkChain = (chainId: number, whose: string): void => {
    if (chainId === signed.chainId) return;
    const message = `The transaction is for chain ${signed.chainId}, but ${whose} ${chainId}.`;
    throw new ApiError("sign_error", message, { reason: "chain_mismatch" });
  };
  checkChain(request.chainId ?? signed.chainId, "--chain-id is");
  checkChain(await askChainId(createTransport(request.node)), "the node is on chain");
  return { transaction: signed, sign: () => signed };
}

function checkSender(sender: Address, { from }: SendRequest): void {
  if (from !== undefined && from !== sender) {
    throw usageError(`The key is that of ${sender}, not of the address after --from.`);
  }
}
