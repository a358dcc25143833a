import {
  chainRules,
  type DataFeeOracle,
  type Hex,
  isHex,
  isRevert,
  isRpcFailure,
  OP_STACK_ORACLE,
  type Requester,
  SCROLL_ORACLES,
} from "@x/evm";
import { serialize } from "../codec/serialize.js";
import type { Signature, UnsignedTransaction } from "../transaction.js";

const GET_L1_FEE = "0x49948e0e";
const GET_OPERATOR_FEE = "0x275aedd2";
const TOKEN_RATIO = "0x06f837d3";

// No real signature is longer, or has more bytes that are not zero.
const FULL_WORD = "0xffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff";
const DEAREST_SIGNATURE: Signature = { yParity: 1, r: FULL_WORD, s: FULL_WORD };

/**
 * Wei that a rollup would charge on top of gas, at today's price: its fee for the transaction's
 * data, and its operator's fee at the whole gas limit. A chain without an oracle gives 0.
 */
export async function askDataFee(
  node: Requester,
  transaction: UnsignedTransaction,
): Promise<bigint> {
  const { dataFeeInGas, dataFeeInEther } = chainRules(transaction.chainId);
  if (dataFeeInGas) return 0n;
  const oracles = [OP_STACK_ORACLE, ...SCROLL_ORACLES];
  const answers = await Promise.allSettled(
    oracles.map((each) => askL1Fee(node, each, transaction)),
  );
  // One rollup may keep another contract at the address of the next one's oracle, which reverts.
  for (const [index, answer] of answers.entries()) {
    if (answer.status === "rejected" || answer.value === null) continue;
    if (oracles[index] !== OP_STACK_ORACLE) return answer.value;
    const [ratio, operatorFee] = await Promise.all([
      dataFeeInEther ? askWord(node, OP_STACK_ORACLE.address, TOKEN_RATIO) : 1n,
      // The oracle has had this function, and the chain this fee, only since the Isthmus upgrade.
      askIfOffered(node, `${GET_OPERATOR_FEE}${word(transaction.gasLimit)}`),
    ]);
    return answer.value * (ratio ?? 1n) + (operatorFee ?? 0n);
  }
  for (const answer of answers) if (answer.status === "rejected") throw answer.reason;
  return 0n;
}

async function askL1Fee(
  node: Requester,
  { address, takesSigned }: DataFeeOracle,
  transaction: UnsignedTransaction,
): Promise<bigint | null> {
  const digits = serialize(transaction, takesSigned ? DEAREST_SIGNATURE : undefined).slice(2);
  const padded = digits.padEnd(Math.ceil(digits.length / 64) * 64, "0");
  try {
    return await askWord(
      node,
      address,
      `${GET_L1_FEE}${word(32)}${word(digits.length / 2)}${padded}`,
    );
  } catch (error) {
    // Some nodes refuse a call to an account without code.
    if (!isRpcFailure(error) || error.reason !== "refused") throw error;
    if ((await node.request("eth_getCode", [address, "latest"])) !== "0x") throw error;
    return null;
  }
}

async function askIfOffered(node: Requester, data: Hex): Promise<bigint | null> {
  try {
    return await askWord(node, OP_STACK_ORACLE.address, data);
  } catch (error) {
    if (isRpcFailure(error) && isRevert(error)) return null;
    throw error;
  }
}

// `null` where there is no contract.
function askWord(node: Requester, to: string, data: Hex): Promise<bigint | null> {
  return node.request("eth_call", [{ to, data }, "latest"], {
    read: (result) => (result === "0x" ? null : isHex(result, 32) ? BigInt(result) : undefined),
  });
}

function word(value: number | bigint): string {
  return value.toString(16).padStart(64, "0");
}
