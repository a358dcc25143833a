import {
  addressFromKey,
  buildTransaction,
  decodeTransaction,
  encodeTransaction,
  signTransaction,
} from "@x/onchain/signer";
import type { SignFlags } from "../commands/offline.js";
import { usageError } from "../failure.js";
import type { FormatFlags } from "../options/format.js";
import { type KeyFlags, requireKey } from "../options/key.js";
import { printValue } from "../write/value.js";
import { readIntent, type TypedCall } from "./intent.js";
import { preview } from "./preview.js";
import { readHex } from "./read-hex.js";

/** Run `onchain address`. */
export async function runAddress(flags: FormatFlags & KeyFlags): Promise<void> {
  const address = addressFromKey(await requireKey(flags));
  await printValue({ address }, flags, () => `${address}\n`);
}

/** Run `onchain sign`. */
export async function runSign(call: TypedCall, flags: SignFlags): Promise<void> {
  const { chainId, nonce } = flags;
  if (chainId === undefined || nonce === undefined) {
    throw usageError("sign asks no node, so it needs --chain-id and --nonce.");
  }
  const { to, data, options } = await readIntent(call, flags);
  const unsigned = buildTransaction(to, data, { ...options, chainId, nonce });
  const raw = encodeTransaction(signTransaction(unsigned, await requireKey(flags), chainId));
  const signed = decodeTransaction(raw);
  await printValue({ raw, ...signed }, flags, () => `${preview(signed, call)}\n${raw}\n`);
}

/** Run `onchain decode`. */
export async function runDecode(typed: string, flags: FormatFlags): Promise<void> {
  await printValue(decodeTransaction(await readHex(typed, "raw")), flags);
}
