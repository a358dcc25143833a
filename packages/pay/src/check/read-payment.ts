import { ApiError } from "@x/descripex";
import { didYouMean, isRecord, quoteName } from "@x/descripex/toolkit";
import { transferCall } from "@x/token";
import { accountPartOf } from "../account-keys.js";
import { show, toSum } from "../amounts.js";
import type { Draft } from "../chain/simulate.js";
import { type Account, assetKey, GAP_PREFIX } from "../entry.js";
import { spellOut } from "../labels/appearance.js";
import { isLabel, LABEL_RULE } from "../options.js";
import type { Order } from "../result.js";
import { type Books, holdsKey, type Session } from "../session.js";

/** A payment to make. */
export interface Payment {
  /** Your own name for it, such as an invoice's number. One id is paid once. */
  readonly id: string;
  /** A name or an address. */
  readonly to: string;
  /** Such as `"12.5 USDC"`, `"0.1 ETH"` or `"DEED #7"`. */
  readonly amount: string;
}

/** A payment whose input is checked, with the call that makes it. */
export type Request = Order & Draft;

const KEYS = ["id", "to", "amount"];

export async function readPayment(
  session: Session,
  payment: unknown,
  batch: string | null,
): Promise<Request> {
  if (!isRecord(payment))
    throw invalid('A payment must be an object with "id", "to" and "amount".');
  if (Object.values(payment).some((value) => holdsKey(session, value))) {
    throw invalid("The payment holds the private key.");
  }
  const unknown = Object.keys(payment).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) {
    throw invalid(`A payment has the unknown key ${quoteName(unknown)}.${adviceOn(unknown)}`);
  }
  const { id } = payment;
  if (!isLabel(id)) throw invalid(`A payment's id ${LABEL_RULE}`);
  if (id.startsWith(GAP_PREFIX)) throw invalid(`An id cannot start with "${GAP_PREFIX}".`);
  const payee = session.names.addressOf(payment.to, "to");
  const amount = await session.tokens.parse(payment.amount);
  const sum = toSum(amount);
  if (sum.amount === 0n) throw new ApiError("invalid_amount", "A payment must be more than zero.");
  return { id, batch, payee, sum, call: transferCall(session.account.sender, payee, amount) };
}

function adviceOn(key: string): string {
  const part = accountPartOf(key);
  if (part === "chain") return ' Every payment is made on the chain of the option "chainId".';
  if (part === "sender") return " Every payment is made from the key's account.";
  return didYouMean(key, KEYS) || " Its keys are id, to and amount.";
}

/** The refusal of an id that already stands for another payment, or `null` if it is the same one. */
export function conflictOf(
  { account, names }: Books,
  asked: Order,
  earlier: Order & Account,
): ApiError<"id_conflict"> | null {
  const { chainId, sender, payee, sum } = earlier;
  const spelling =
    earlier.id === asked.id ? "" : ` looks the same as ${spellOut(earlier.id)}, which`;
  const conflict = (reason: string, what: string): ApiError<"id_conflict"> =>
    new ApiError(
      "id_conflict",
      `This id${spelling} already stands for a payment ${what}. If this is another payment, give it another id.`,
      { reason },
    );
  if (chainId !== account.chainId) return conflict("chain", `on chain ${chainId}`);
  if (sender !== account.sender) return conflict("sender", `from ${names.label(sender)}`);
  if (payee !== asked.payee) return conflict("payee", `to ${names.label(payee)}`);
  if (isSameSum(earlier, asked)) return null;
  return conflict("amount", `of ${show(names, sum, sum.amount).text}`);
}

function isSameSum({ sum: a }: Order, { sum: b }: Order): boolean {
  return a.amount === b.amount && assetKey(a) === assetKey(b);
}

function invalid(message: string): ApiError<"invalid_payment"> {
  return new ApiError("invalid_payment", message);
}
