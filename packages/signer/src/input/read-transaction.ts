import type { UnsignedTransaction } from "../transaction.js";
import { readAccessList } from "./access-list.js";
import { readAmount } from "./amount.js";
import { readCalldata, readRecipient } from "./call.js";
import { checkTip } from "./draft.js";
import { readChainId, readCount, readGasLimit } from "./integer.js";
import { invalid, missing } from "./invalid.js";
import { readObject } from "./known-keys.js";

const REQUIRED = [
  "type",
  "chainId",
  "nonce",
  "value",
  "data",
  "gasLimit",
  "maxFeePerGas",
  "maxPriorityFeePerGas",
  "accessList",
];
const KNOWN = /* @__PURE__ */ REQUIRED.concat("to", "signature", "from", "hash");

/**
 * A checked copy of a transaction's unsigned fields. It may have been edited, or have travelled as
 * JSON with its bigints as decimal strings, since this package made it.
 */
export function readTransaction(value: unknown, name: string): UnsignedTransaction {
  const given = readObject(value, name, KNOWN);
  for (const key of REQUIRED) {
    if (given[key] === undefined) {
      throw missing(key, `Make ${name} with buildTransaction or prepareTransaction.`);
    }
  }
  if (given.type !== 2) throw invalid("type", "must be 2: only EIP-1559 is supported.");
  const transaction: UnsignedTransaction = {
    type: 2,
    chainId: readChainId(given.chainId, "chainId"),
    nonce: readCount(given.nonce, "nonce"),
    to: readRecipient(given.to, "to"),
    value: readAmount(given.value, "value"),
    data: readCalldata(given.data, "data"),
    gasLimit: readGasLimit(given.gasLimit, "gasLimit"),
    maxFeePerGas: readAmount(given.maxFeePerGas, "maxFeePerGas"),
    maxPriorityFeePerGas: readAmount(given.maxPriorityFeePerGas, "maxPriorityFeePerGas"),
    accessList: readAccessList(given.accessList, "accessList"),
  };
  checkTip(transaction);
  return transaction;
}
