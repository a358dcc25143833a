import { type Address, type Hex, isHex } from "@x/evm";
import { isApiError } from "@x/onchain/descripex";
import { type TransactionOptions, toWei } from "@x/onchain/signer";
import { usageError } from "../failure.js";
import { typedAddress } from "../options/address.js";
import type { TransactionFlags } from "../options/transaction.js";
import { readHex } from "./read-hex.js";

/** A function call as it was typed. */
export interface TypedCall {
  readonly signature: string | undefined;
  readonly args: readonly string[];
}

/** What the user asks to sign, in the signer's terms. */
export interface Intent {
  readonly to: Address | null;
  readonly data: Hex;
  readonly options: TransactionOptions;
}

/** Check the arguments and options that describe a transaction. */
export async function readIntent(call: TypedCall, flags: TransactionFlags): Promise<Intent> {
  if (flags.to === undefined && !flags.create) {
    throw usageError("Pass --to, or --create to create a contract.");
  }
  const to = flags.create ? null : typedAddress(flags.to, "--to");
  const data = await readData(call, flags);
  if (to === null && (data === "0x" || call.signature !== undefined)) {
    throw usageError("--create needs the contract's code in --data.");
  }
  const maxFeePerGas = readAmount(flags.maxFeePerGas, "--max-fee-per-gas");
  const tip = readAmount(flags.maxPriorityFeePerGas, "--max-priority-fee-per-gas");
  if (tip !== undefined && maxFeePerGas !== undefined && tip > maxFeePerGas) {
    throw usageError("--max-priority-fee-per-gas is above --max-fee-per-gas, which includes it.");
  }
  const value = readAmount(flags.value, "--value");
  const { gasLimit } = flags;
  return { to, data, options: { value, gasLimit, maxFeePerGas, maxPriorityFeePerGas: tip } };
}

async function readData({ signature, args }: TypedCall, flags: TransactionFlags): Promise<Hex> {
  if (signature !== undefined) {
    if (flags.data !== undefined) throw usageError("Pass a signature or --data, not both.");
    const { encodeCall } = await import("./encode-call.js");
    return encodeCall(signature, args);
  }
  const data = await readHex(flags.data ?? "0x", "data");
  if (isHex(data) && data.length % 2 === 0) return data;
  throw usageError("--data must be 0x and pairs of hex digits.");
}

/** The wei of a flag such as `--value`. */
export function readAmount(text: string | undefined, option: string): bigint | undefined {
  try {
    return text === undefined ? undefined : toWei(text.trim());
  } catch (error) {
    if (!isApiError(error)) throw error;
    throw usageError(error.message.replace(/^amount/, option).replace(/ or \[.*\]/, ""));
  }
}
