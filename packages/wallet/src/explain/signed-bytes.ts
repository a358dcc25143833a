import { type Hex, toQuantity } from "@x/evm";
import { Transaction } from "ethers/transaction";
import { invalidTransaction, readSubject, type Subject } from "./subject.js";

/** Signed bytes of any of Ethereum's types, with the chain that they are for: 0 is every chain. */
export function readSignedBytes(bytes: Hex): Subject & { readonly chainId: bigint } {
  const transaction = decode(bytes);
  const subject = readSubject(asSent(transaction), transaction.hash as Hex);
  if (subject !== undefined) return { ...subject, chainId: transaction.chainId };
  throw invalidTransaction(
    "unsigned",
    "The bytes have no signature, so their sender is unknown. Pass { from, to, data, value }.",
  );
}

function decode(bytes: Hex): Transaction {
  try {
    const transaction = Transaction.from(bytes);
    // Recovering the sender is what shows a broken signature.
    void transaction.from;
    return transaction;
  } catch {
    // ethers' error repeats the bytes.
    throw invalidTransaction(
      "malformed",
      "The bytes are no hash, and no signed transaction of type 0 to 4. For a chain's own types, pass the hash.",
    );
  }
}

function asSent(transaction: Transaction): object {
  const quantity = (value: bigint | number | null): Hex | null =>
    value === null ? null : toQuantity(value);
  const { from, to, data, accessList, blobVersionedHashes } = transaction;
  return {
    from,
    to,
    data,
    accessList,
    blobVersionedHashes,
    value: quantity(transaction.value),
    gas: quantity(transaction.gasLimit),
    nonce: quantity(transaction.nonce),
    gasPrice: quantity(transaction.gasPrice),
    maxFeePerGas: quantity(transaction.maxFeePerGas),
    maxPriorityFeePerGas: quantity(transaction.maxPriorityFeePerGas),
    maxFeePerBlobGas: quantity(transaction.maxFeePerBlobGas),
    authorizationList: transaction.authorizationList?.map(
      ({ chainId, address, nonce, signature }) => ({
        chainId: quantity(chainId),
        address,
        nonce: quantity(nonce),
        yParity: quantity(signature.yParity),
        r: quantity(BigInt(signature.r)),
        // `s` would throw for a value that a node only skips.
        s: quantity(BigInt(signature._s)),
      }),
    ),
  };
}
