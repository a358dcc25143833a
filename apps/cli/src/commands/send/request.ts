import type { Address } from "@x/evm";
import { type DecodedTransaction, decodeTransaction } from "@x/onchain/signer";
import { usageError } from "../../failure.js";
import { typedAddress } from "../../options/address.js";
import type { FormatFlags } from "../../options/format.js";
import type { KeyFlags } from "../../options/key.js";
import { type NodeOptions, requireNode } from "../../options/node.js";
import { requireConsent } from "../../transaction/confirm.js";
import { type Intent, readIntent, type TypedCall } from "../../transaction/intent.js";
import { readHex } from "../../transaction/read-hex.js";
import type { SendFlags } from "./flags.js";

/** All that the flags of `onchain send` say. */
export interface SendRequest extends FormatFlags {
  readonly what: Intent | { readonly signed: DecodedTransaction };
  readonly from: Address | undefined;
  readonly chainId: number | undefined;
  readonly nonce: number | undefined;
  readonly node: NodeOptions;
  readonly key: KeyFlags;
  readonly dryRun: boolean;
  readonly yes: boolean;
  readonly wait: { readonly confirmations?: number; readonly timeout?: number } | undefined;
}

/** Check the flags, before a password or a node is asked. */
export async function readRequest(call: TypedCall, flags: SendFlags): Promise<SendRequest> {
  const { raw, chainId, nonce, format, dryRun = false, yes = false } = flags;
  const { keyFile, keystore, passwordFile, confirmations, waitTimeout: timeout } = flags;
  if (raw !== undefined && call.signature !== undefined) {
    throw usageError("--raw is signed already, so it takes no signature or arguments.");
  }
  if (raw !== undefined && !/^(@|\s*0x([0-9a-f]{2})+\s*$)/i.test(raw)) {
    throw usageError("--raw must be 0x and pairs of hex digits, or @FILE.");
  }
  if (!dryRun) requireConsent({ yes });
  const node = requireNode(flags);
  const from = flags.from === undefined ? undefined : typedAddress(flags.from, "--from");
  const what =
    raw === undefined
      ? await readIntent(call, flags)
      : { signed: decodeTransaction(await readHex(raw, "raw")) };
  const key = { keyFile, keystore, passwordFile };
  const wait = flags.wait && { confirmations, timeout };
  return { what, from, chainId, nonce, node, key, dryRun, yes, wait, format };
}
