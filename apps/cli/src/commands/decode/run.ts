import { decodeTransaction } from "@x/onchain/signer";
import type { FormatFlags } from "../../options/format.js";
import { readHex } from "../../transaction/read-hex.js";
import { printValue } from "../../write/value.js";

/** Run `onchain decode`. */
export async function runDecode(typed: string | undefined, flags: FormatFlags): Promise<void> {
  await printValue(decodeTransaction(await readHex(typed ?? "@-", "raw")), flags);
}
