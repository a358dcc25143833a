import { ApiError } from "@x/descripex";
import { createTransport, sleep } from "@x/evm";
import {
  type DecodedTransaction,
  type Hex,
  signingHash,
  type TransactionOptions,
  type TransportOptions,
} from "@x/signer";
import { askReceipt } from "@x/signer/toolkit";
import { refusal } from "./guard.js";

/** One of this run's own transactions, which a node has or may have. */
export interface Sent extends DecodedTransaction {
  readonly raw: Hex;
  readonly isAccepted: boolean;
}

// A client that has timed out never saw the first hash, and nothing here can tell whether it did.
export function duplicate({ hash, nonce, raw, isAccepted }: Sent): Error {
  return refusal(
    "possible_duplicate",
    `The same payment ${isAccepted ? "went" : "may have gone"} out as ${hash}, with nonce ${nonce}. To retry it safely, pass that nonce. Only to pay a second time, pass the next free nonce, which prepareTransaction gives.`,
    { hash, nonce, raw },
  );
}

/** Whether the gas, fees and access list that a retry names, if any, are those of an earlier try. */
export function isPricedAs(
  { raw: _raw, isAccepted: _isAccepted, ...earlier }: Sent,
  pricing: TransactionOptions,
): boolean {
  const named = Object.entries(pricing).filter(([, value]) => value !== undefined);
  return signingHash({ ...earlier, ...Object.fromEntries(named) }) === signingHash(earlier);
}

/**
 * What a refused retry comes to. Most often one of the earlier tries is mined, and an agent that
 * heard "nonce too low" or "insufficient funds" would take the payment for unmade.
 */
export async function settle(
  tries: readonly Sent[],
  { code, reason, message, details }: ApiError,
  node: TransportOptions,
): Promise<Hex> {
  const transport = createTransport(node);
  const hashes = [...new Set(tries.map(({ hash }) => hash))];
  // The back end that saw the nonce used may be ahead of the one that is asked for the receipt.
  const pauses = reason === "nonce_too_low" ? [0, 250, 750] : [0];
  for (const pause of pauses) {
    await sleep(pause, node.signal);
    for (const hash of hashes) {
      if ((await askReceipt(transport, hash).catch(() => null)) !== null) return hash;
    }
  }
  const advice = `This payment went out before as ${hashes.join(" or ")}, which may yet be mined. Look for that receipt before you use another nonce.`;
  throw new ApiError(code, `${message} ${advice}`, { reason, details });
}
