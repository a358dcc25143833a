import { bytesToHex, type Hex, hexToBytes, keccak256 } from "@x/evm";
import type { AccessListEntry, Signature, UnsignedTransaction } from "../transaction.js";
import { rlpBytes, rlpInteger, rlpList, rlpWord } from "./write-rlp.js";

/** The EIP-1559 bytes of a checked transaction: those to sign or, with a signature, to send. */
export function serialize(transaction: UnsignedTransaction, signature?: Signature): Hex {
  const { to } = transaction;
  let fields =
    rlpInteger(transaction.chainId) +
    rlpInteger(transaction.nonce) +
    rlpInteger(transaction.maxPriorityFeePerGas) +
    rlpInteger(transaction.maxFeePerGas) +
    rlpInteger(transaction.gasLimit) +
    rlpBytes(to === null ? "" : to.slice(2).toLowerCase()) +
    rlpInteger(transaction.value) +
    rlpBytes(transaction.data.slice(2)) +
    rlpList(transaction.accessList.map(serializeEntry).join(""));
  if (signature !== undefined) {
    fields += rlpInteger(signature.yParity) + rlpWord(signature.r) + rlpWord(signature.s);
  }
  return `0x02${rlpList(fields)}`;
}

function serializeEntry({ address, storageKeys }: AccessListEntry): string {
  const keys = storageKeys.map((key) => rlpBytes(key.slice(2))).join("");
  return rlpList(rlpBytes(address.slice(2).toLowerCase()) + rlpList(keys));
}

/** The hash of serialized bytes: of unsigned ones, what is signed; of signed ones, their name. */
export function hashOf(bytes: Hex): Hex {
  return bytesToHex(digestOf(bytes));
}

// A new array of more than 64 bytes lies outside the heap, and costs as much as hashing it.
const scratch = /* @__PURE__ */ new Uint8Array(1024);

/** {@link hashOf}, as bytes. The hex is trusted. */
export function digestOf(hex: Hex, hash: typeof keccak256 = keccak256): Uint8Array {
  const length = hex.length / 2 - 1;
  if (length > scratch.length) return hash(hexToBytes(hex));
  for (let i = 0; i < length; i++) {
    scratch[i] = digitAt(hex, 2 * i + 2) * 16 + digitAt(hex, 2 * i + 3);
  }
  return hash(scratch.subarray(0, length));
}

// Letters of either case have bit 6 set, and their low four bits count from 1.
function digitAt(hex: Hex, index: number): number {
  const code = hex.charCodeAt(index);
  return (code & 15) + 9 * (code >> 6);
}
