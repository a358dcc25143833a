import { didYouMean, quoteName } from "@x/descripex/toolkit";
import { bytesToHex, type Hex, isHex } from "@x/evm";
import type { Tokens } from "@x/token/toolkit";
import { invalidTransaction, type Subject } from "./subject.js";

/** A transaction that nobody has signed. */
export interface UnsignedCall {
  /** A name or an address. */
  readonly from: string;
  /** A name or an address; `null` creates a contract. */
  readonly to: string | null;
  readonly data?: string | Uint8Array | undefined;
  /** Whole wei, or an amount such as "0.1 ETH". */
  readonly value?: bigint | number | string | undefined;
  /** Without it, the call has all the gas that the node allows. */
  readonly gasLimit?: bigint | number | string | undefined;
}

const KEYS = ["from", "to", "data", "value", "gasLimit"];

/** Checks a call. A key that it does not know is refused, since ignoring it could change the answer. */
export async function readUnsignedCall(tokens: Tokens, given: UnsignedCall): Promise<Subject> {
  const unknown = Object.keys(given).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) {
    const advice = didYouMean(unknown, KEYS) || ` Its keys are ${KEYS.join(", ")}.`;
    throw invalidTransaction("malformed", `A call has no key ${quoteName(unknown)}.${advice}`);
  }
  const { names } = tokens;
  const call = {
    from: names.addressOf(given.from, 'transaction\'s "from"'),
    to: given.to === null ? null : names.addressOf(given.to, 'transaction\'s "to"'),
    data: readData(given.data ?? "0x"),
    value: await readValue(tokens, given.value ?? 0n),
    gas: given.gasLimit === undefined ? undefined : readWhole(given.gasLimit, "gasLimit"),
  };
  return { call, terms: null };
}

function readData(data: unknown): Hex {
  if (data instanceof Uint8Array) return bytesToHex(data);
  if (isHex(data)) return data.toLowerCase() as Hex;
  throw invalidTransaction("malformed", '"data" must be whole bytes of hex after 0x.');
}

async function readValue(tokens: Tokens, value: unknown): Promise<bigint> {
  if (typeof value !== "string" || !/\s/.test(value)) return readWhole(value, "value");
  const { token, amount } = await tokens.parse(value);
  if (token === null) return amount;
  throw invalidTransaction(
    "malformed",
    `"value" is paid in ${tokens.names.coin}. For a token, get "to" and "data" from transferCall.`,
  );
}

function readWhole(value: unknown, key: string): bigint {
  const isExact =
    typeof value === "bigint" ||
    Number.isSafeInteger(value) ||
    (typeof value === "string" && /^(\d{1,78}|0x[\da-f]{1,64})$/i.test(value));
  const whole = isExact ? BigInt(value as bigint | number | string) : -1n;
  if (whole >= 0n && whole < 2n ** 256n) return whole;
  const or = key === "value" ? ' of wei, or an amount such as "0.1 ETH"' : "";
  throw invalidTransaction("malformed", `"${key}" must be a whole number${or}.`);
}
