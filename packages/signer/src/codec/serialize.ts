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
  return bytesToHex(keccak256(hexToBytes(bytes)));
}
