import type { UnsignedCall } from "@x/onchain/wallet";
import { usageError } from "../../failure.js";
import { parseJson } from "../../read/parse-json.js";
import { readHex } from "../../transaction/read-hex.js";
import type { ExplainFlags } from "./flags.js";

/** The transaction that the argument, or the flags, give. */
export async function readTransaction(
  typed: string | undefined,
  { from, to, value, data }: ExplainFlags,
): Promise<string | UnsignedCall> {
  if (typed !== undefined) {
    if ((from ?? to ?? value ?? data) !== undefined) {
      throw usageError("Give a transaction, or a call with --from and --to, but not both.");
    }
    // The library checks what the JSON holds.
    if (/^\s*\{/.test(typed)) return parseJson(typed, "the transaction") as UnsignedCall;
    return readHex(typed, "raw");
  }
  if (from === undefined || to === undefined) {
    throw usageError("Give a transaction's hash or signed bytes, or a call with --from and --to.");
  }
  if (value !== undefined && value !== "0" && !/\S\s+\S/.test(value)) {
    throw usageError('--value needs its unit, after a space, as in "0.1 ETH" or "5 wei".');
  }
  return { from, to, value, data: data === undefined ? undefined : await readHex(data, "data") };
}
