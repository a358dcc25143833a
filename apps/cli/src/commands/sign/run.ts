import {
  buildTransaction,
  decodeTransaction,
  encodeTransaction,
  signTransaction,
} from "@x/onchain/signer";
import { usageError } from "../../failure.js";
import { requireKey } from "../../options/key.js";
import { tell } from "../../terminal/tell.js";
import { readIntent } from "../../transaction/intent.js";
import { preview } from "../../transaction/preview.js";
import { printValue } from "../../write/value.js";
import type { SignFlags } from "./flags.js";

/** Run `onchain sign`. */
export async function runSign(
  signature: string | undefined,
  args: string[],
  flags: SignFlags,
): Promise<void> {
  const call = { signature, args };
  const { chainId, nonce } = flags;
  if (chainId === undefined || nonce === undefined) {
    throw usageError("sign asks no node, so it needs --chain-id and --nonce.");
  }
  const { to, data, options } = await readIntent(call, flags);
  const unsigned = buildTransaction(to, data, { ...options, chainId, nonce });
  const raw = encodeTransaction(signTransaction(unsigned, await requireKey(flags), chainId));
  const signed = decodeTransaction(raw);
  if (options.gasLimit === undefined) {
    tell(
      `warning: --gas-limit was not given, so this is signed for ${signed.gasLimit} gas. That may be too little: after the Glamsterdam fork, paying a new account takes 204600. To ask a node, run onchain send --dry-run with the same transaction.`,
    );
  }
  await printValue({ raw, ...signed }, flags, () => `${preview(signed, call)}\n${raw}\n`);
}
