import { createTransport } from "@x/evm";
import { ApiError } from "@x/onchain/descripex";
import {
  type Address,
  type AnyTransaction,
  addressFromKey,
  decodeTransaction,
  prepareTransaction,
  type SignedTransaction,
  signTransaction,
} from "@x/onchain/signer";
import type { SendFlags } from "../commands/send.js";
import { usageError } from "../failure.js";
import { askChainId } from "../fetch/chain.js";
import { typedAddress } from "../options/address.js";
import { findKey, requireKey } from "../options/key.js";
import type { NodeOptions } from "../options/node.js";
import { readIntent, type TypedCall } from "./intent.js";
import { readHex } from "./read-hex.js";

/** A transaction with every field fixed, so that what is shown is what is sent. */
export interface Plan {
  readonly transaction: AnyTransaction & { readonly from: Address };
  /** A dry run may have no key. */
  readonly sign?: () => SignedTransaction;
}

/** A new transaction, completed by the node. */
export async function planNew(call: TypedCall, flags: SendFlags, node: NodeOptions): Promise<Plan> {
  const { to, data, options } = await readIntent(call, flags);
  const { nonce, chainId } = flags;
  const prepare = async (from: Address): Promise<Plan["transaction"]> => ({
    ...(await prepareTransaction(to, data, { ...options, ...node, from, nonce, chainId })),
    from,
  });
  if (flags.dryRun && flags.from !== undefined) {
    // Only to refuse a key among the arguments, before the node is shown them.
    if (flags.keystore === undefined) await findKey(flags);
    return { transaction: await prepare(typedAddress(flags.from, "--from")) };
  }
  const key = await requireKey(flags);
  const sender = addressFromKey(key);
  checkSender(sender, flags);
  const transaction = await prepare(sender);
  const { from: _, ...unsigned } = transaction;
  return { transaction, sign: () => signTransaction(unsigned, key, unsigned.chainId) };
}

/** A transaction that is signed already. */
export async function planRaw(raw: string, flags: SendFlags, node: NodeOptions): Promise<Plan> {
  const signed = decodeTransaction(await readHex(raw, "raw"));
  checkSender(signed.from, flags);
  const checkChain = (chainId: number, whose: string): void => {
    if (chainId === signed.chainId) return;
    const message = `The transaction is for chain ${signed.chainId}, but ${whose} ${chainId}.`;
    throw new ApiError("sign_error", message, { reason: "chain_mismatch" });
  };
  checkChain(flags.chainId ?? signed.chainId, "--chain-id is");
  checkChain(await askChainId(createTransport(node)), "the node is on chain");
  return { transaction: signed, sign: () => signed };
}

function checkSender(sender: Address, { from }: SendFlags): void {
  if (from !== undefined && typedAddress(from, "--from") !== sender) {
    throw usageError(`The key is that of ${sender}, not of the address after --from.`);
  }
}
