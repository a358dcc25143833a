import { addressFromKey } from "@x/onchain/signer";
import type { FormatFlags } from "../../options/format.js";
import { type KeyFlags, requireKey } from "../../options/key.js";
import { printValue } from "../../write/value.js";

/** Run `onchain address`. */
export async function runAddress(flags: FormatFlags & KeyFlags): Promise<void> {
  const address = addressFromKey(await requireKey(flags));
  await printValue({ address }, flags, () => `${address}\n`);
}
