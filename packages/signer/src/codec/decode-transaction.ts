import { api, isApiError, toResult } from "@x/descripex";
import type { Hex } from "@x/evm";
import { EXAMPLE_DECODED, EXAMPLE_RAW } from "../examples.js";
import { type Bytes, toHex, whyNotHex } from "../input/call.js";
import { readTransaction } from "../input/read-transaction.js";
import { HALF_ORDER } from "../keys/curve.js";
import { recoverAddress } from "../keys/recover.js";
import { toWord } from "../sign/read-signature.js";
import type { DecodedTransaction, Signature, UnsignedTransaction } from "../transaction.js";
import {
  asBytes,
  asInteger,
  asList,
  type Item,
  malformed,
  takeItem,
  undecodable,
} from "./read-rlp.js";
import { digestOf, hashOf, serialize } from "./serialize.js";

const OTHER_TYPES: Readonly<Record<string, string>> = {
  "01": "type 1 (EIP-2930)",
  "03": "type 3 (EIP-4844)",
  "04": "type 4 (EIP-7702)",
};

export const decodeTransaction = /* @__PURE__ */ api(
  "Decode raw signed transaction bytes into their fields, and recover the signer and the hash.",
  {
    params: { raw: { description: "A signed EIP-1559 transaction, as 0x02… hex or bytes" } },
    returns: { type: "DecodedTransaction", description: "Its fields, with from and hash" },
    errors: { decode_error: "The bytes are of another type, malformed, or not canonical" },
    composesWith: ["encodeTransaction", "bumpFees"],
    examples: [{ args: { raw: EXAMPLE_RAW }, result: EXAMPLE_DECODED }],
    effect: "pure",
  },
  (raw: Bytes): DecodedTransaction => {
    const hex = readEnvelope(raw);
    const [list, rest] = takeItem(hex.slice(4));
    if (rest !== "") throw undecodable("trailing_bytes", "has bytes after the transaction's end.");
    const items = asList(list, "its body");
    if (items.length === 9) throw undecodable("unsigned_transaction", "has no signature.");
    if (items.length !== 12) throw malformed(`it has ${items.length} fields instead of 12`);
    const transaction = readFields(items);
    if ((transaction.gasLimit * transaction.maxFeePerGas) >> 256n > 0n) {
      throw undecodable("invalid_field", "has a gasLimit times maxFeePerGas beyond 256 bits.");
    }
    const signature = readSignatureItems(items.slice(9));
    const from = recoverAddress(digestOf(serialize(transaction)), signature);
    if (from === null) throw undecodable("invalid_signature", "has the signature of no key.");
    return { ...transaction, signature, from, hash: hashOf(hex) };
  },
);

export const tryDecodeTransaction = /* @__PURE__ */ toResult(decodeTransaction);

function readEnvelope(raw: unknown): Hex {
  const hex = toHex(raw);
  if (hex === null) throw undecodable("malformed", whyNotHex(raw));
  // This may be a key, so not even its first byte is named.
  if (hex.length === 66) throw malformed("it is 32 bytes long, as a hash is");
  const type = hex.slice(2, 4);
  if (type === "02") return hex;
  const other = type >= "c0" ? "the legacy type" : OTHER_TYPES[type];
  if (type === "" || (other === undefined && type >= "80")) throw malformed("it has no type");
  const problem = `is of ${other ?? "an unknown type"}, which is unsupported. Only type 2 (EIP-1559) is read.`;
  throw undecodable("unsupported_type", problem);
}

function readFields(items: readonly Item[]): UnsignedTransaction {
  const [chainId, nonce, tip, maxFee, gasLimit, to, value, data, accessList] = items;
  const fields = {
    type: 2,
    chainId: asInteger(chainId, "chainId"),
    nonce: asInteger(nonce, "nonce"),
    to: asBytes(to, "to") === "0x" ? null : asBytes(to, "to", 20),
    value: asInteger(value, "value"),
    data: asBytes(data, "data"),
    gasLimit: asInteger(gasLimit, "gasLimit"),
    maxFeePerGas: asInteger(maxFee, "maxFeePerGas"),
    maxPriorityFeePerGas: asInteger(tip, "maxPriorityFeePerGas"),
    accessList: asList(accessList, "accessList").map((entry) => {
      const [address, keys] = asList(entry, "an access list entry", 2);
      return {
        address: asBytes(address, "an access list address", 20),
        storageKeys: asList(keys, "storageKeys").map((key) => asBytes(key, "a storage key", 32)),
      };
    }),
  };
  try {
    return readTransaction(fields, "raw");
  } catch (error) {
    if (!isApiError(error)) throw error;
    throw undecodable("invalid_field", `has a field that is out of range: ${error.message}`);
  }
}

function readSignatureItems([parity, r, s]: readonly Item[]): Signature {
  const yParity = asInteger(parity, "yParity");
  if (yParity > 1n) throw undecodable("invalid_signature", "has a yParity other than 0 or 1.");
  const words = { r: toWord(asInteger(r, "r")), s: toWord(asInteger(s, "s")) };
  if (words.s > HALF_ORDER)
    throw undecodable("high_s", "has a high s, which nodes refuse (EIP-2).");
  return { ...words, yParity: yParity === 1n ? 1 : 0 };
}
