import { ApiError } from "@x/descripex";
import { decodeTransaction, encodeTransaction, signTransaction } from "@x/signer";
import { ceilingFor, type Price, unsignedOf, worstFeeOf } from "../chain/fees.js";
import type { View } from "../chain/view.js";
import type { Attempt, Call, Entry, OpenEntry } from "../entry.js";
import type { Query } from "../journal/database.js";
import { addEntry } from "../journal/write-entries.js";
import type { Session } from "../session.js";

/** The most transactions of one sender that wait in a node's pool. geth queues no more. */
export const MOST_IN_POOL = 64;

/** What is to be signed. */
export interface Intent {
  readonly purpose: Attempt["purpose"];
  readonly nonce: number;
  readonly call: Call;
  readonly price: Price;
}

/** A transaction that does nothing but use its nonce. */
export function emptyCall({ account }: Session): Call {
  return { to: account.sender, value: 0n, data: "0x" };
}

/** Signs. The bytes may leave this process only once the journal has committed them. */
export function sign(session: Session, view: View, intent: Intent): Attempt {
  const { chainId, sender } = session.account;
  const { purpose, nonce, call, price } = intent;
  const unsigned = unsignedOf(chainId, nonce, call, price);
  const raw = encodeTransaction(signTransaction(unsigned, session.privateKey, chainId));
  const { from, hash, gasLimit, maxFeePerGas, maxPriorityFeePerGas } = decodeTransaction(raw);
  // A key object could claim one account and sign as another, whose nonces we do not watch.
  if (from !== sender) {
    throw new ApiError("sign_error", `The signature is not that of ${sender}. Check the key.`, {
      reason: "sender_mismatch",
    });
  }
  const signed = { signedAt: Date.now(), signedBlock: view.head.number };
  return { hash, raw, purpose, nonce, gasLimit, maxFeePerGas, maxPriorityFeePerGas, ...signed };
}

/** Signs a new payment, and writes it with its id, its nonce and its reservation. */
export async function signAndRecord(
  query: Query,
  session: Session,
  view: View,
  payment: Pick<Entry, "id" | "batch" | "payee" | "sum" | "forecast">,
  intent: Intent,
): Promise<OpenEntry> {
  const attempt = sign(session, view, intent);
  const { id, batch, payee, sum, forecast } = payment;
  const entry: Entry = {
    ...session.account,
    id,
    batch,
    payee,
    sum,
    call: intent.call,
    forecast,
    recordedAt: view.now,
    confirmations: session.confirmations ?? 1,
    nonce: intent.nonce,
    newestHash: attempt.hash,
    worstFee: worstFeeOf(intent.price),
    feeCeiling: ceilingFor(session, intent.price),
    isAbandoned: intent.purpose === "cancel",
    outcome: null,
    isFinalized: false,
    revision: 0,
  };
  await addEntry(query, entry, attempt);
  return { ...entry, attempts: [attempt] };
}
