import { ApiError } from "@x/descripex";
import { type Address, askAll, isHex } from "@x/evm";
import type { Order } from "../result.js";
import type { Books } from "../session.js";

/** Those of the payees that are tokens' contracts. */
export async function findTokens(
  { node, tokens }: Books,
  payees: Iterable<Address>,
): Promise<Set<Address>> {
  const distinct = [...new Set(payees)];
  const codes = await askAll(
    node,
    distinct.map((payee) => ({
      method: "eth_getCode",
      params: [payee, "latest"],
      read: (code: unknown) => (isHex(code) ? code : undefined),
    })),
  );
  // An account that delegates its code (EIP-7702) still has a key that can move what it is paid.
  const contracts = distinct.filter(
    (_, index) => codes[index] !== "0x" && !codes[index]?.startsWith("0xef0100"),
  );
  const facts = await tokens.facts(contracts);
  return new Set(contracts.filter((payee) => facts.get(payee)?.standard != null));
}

/** Refuses a payee with whom the money would most likely be lost. */
export function checkPayee(
  { names, account }: Books,
  { payee, sum }: Order,
  tokens: ReadonlySet<Address>,
): void {
  if (BigInt(payee) === 0n) {
    throw unsafe("zero_address", "The payee is the zero address, from which nothing returns.");
  }
  if (payee === account.sender) throw unsafe("own_account", "The payee is the sender itself.");
  if (payee === sum.token || tokens.has(payee)) {
    throw unsafe(
      "token_contract",
      `The payee ${names.label(payee)} is a token's contract, which seldom gives back what it is sent.`,
    );
  }
  const imitated = names.lookalikeOf(payee);
  if (imitated !== null) {
    throw unsafe(
      "lookalike_address",
      `The payee ${payee} starts and ends like ${names.label(imitated)}, but is another address. If you do mean it, give it a name.`,
    );
  }
}

function unsafe(reason: string, message: string): ApiError<"unsafe_payee"> {
  return new ApiError("unsafe_payee", message, { reason });
}
