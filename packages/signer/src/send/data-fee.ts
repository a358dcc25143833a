import { type Hex, isHex, isRevert, isRpcFailure, type Requester } from "@x/evm";
import { serialize } from "../codec/serialize.js";
import type { UnsignedTransaction } from "../transaction.js";

// Every OP-stack chain has its GasPriceOracle at this address.
const ORACLE = "0x420000000000000000000000000000000000000F";
const GET_L1_FEE = "0x49948e0e";
const GET_OPERATOR_FEE = "0x275aedd2";

/**
 * Wei that an OP-stack rollup would charge on top of gas, at today's price: its fee for the
 * transaction's data, and its operator's fee at the whole gas limit. Other chains give 0.
 */
export async function askDataFee(
  node: Requester,
  transaction: UnsignedTransaction,
): Promise<bigint> {
  const digits = serialize(transaction).slice(2);
  const padded = digits.padEnd(Math.ceil(digits.length / 64) * 64, "0");
  const dataFee = await askOracle(
    node,
    `${GET_L1_FEE}${word(32)}${word(digits.length / 2)}${padded}`,
  ).catch(async (error: unknown) => {
    // Some nodes refuse a call to an account without code.
    if (!isRpcFailure(error) || error.reason !== "refused") throw error;
    if ((await node.request("eth_getCode", [ORACLE, "latest"])) !== "0x") throw error;
    return null;
  });
  if (dataFee === null) return 0n;
  try {
    return (
      dataFee + ((await askOracle(node, `${GET_OPERATOR_FEE}${word(transaction.gasLimit)}`)) ?? 0n)
    );
  } catch (error) {
    // The oracle has had this function, and the chain this fee, only since the Isthmus upgrade.
    if (isRpcFailure(error) && isRevert(error)) return dataFee;
    throw error;
  }
}

// `null` where there is no contract.
function askOracle(node: Requester, data: Hex): Promise<bigint | null> {
  return node.request("eth_call", [{ to: ORACLE, data }, "latest"], {
    read: (result) => (result === "0x" ? null : isHex(result, 32) ? BigInt(result) : undefined),
  });
}

function word(value: number | bigint): string {
  return value.toString(16).padStart(64, "0");
}
