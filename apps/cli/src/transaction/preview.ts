import { chainFacts } from "@x/evm";
import type { Address, AnyTransaction } from "@x/onchain/signer";
import { decimalText } from "@x/onchain/token/toolkit";
import { counted } from "../write/notices.js";
import { table } from "../write/table.js";
import type { TypedCall } from "./intent.js";

// The selector and six words: all of an ordinary call, and little enough to leave `to` on screen.
const DATA_SHOWN = 2 + 8 + 6 * 64;

/** What a transaction will do, for a person to check. */
export function preview(
  transaction: AnyTransaction & { readonly from: Address },
  call?: TypedCall,
): string {
  const { chainId, from, to, value, data, nonce, gasLimit, maxFeePerGas } = transaction;
  const { maxPriorityFeePerGas: tip, accessList, hash } = transaction;
  const bytes = counted((data.length - 2) / 2, "byte");
  const rows = [
    ["chain", chainId === 1 ? "1 (Ethereum mainnet)" : `${chainId}`],
    ["from", from],
    ["to", to ?? "a new contract"],
    ["value", coinText(value, chainId)],
    call?.signature !== undefined && ["call", [call.signature, ...call.args].join(" ")],
    data !== "0x" && [
      "data",
      data.length > DATA_SHOWN ? `${data.slice(0, DATA_SHOWN)}… (${bytes})` : data,
    ],
    ["highest fee", coinText(gasLimit * maxFeePerGas, chainId)],
    ["gas", `${gasLimit} at up to ${gwei(maxFeePerGas)}, with a tip of ${gwei(tip)}`],
    ["nonce", `${nonce}`],
    accessList.length > 0 && ["access list", counted(accessList.length, "contract")],
    hash !== undefined && ["hash", hash],
  ];
  return table(rows.filter((row) => row !== false));
}

// The signer's "ether" is a unit, 10^18 wei, of whatever coin the chain has.
function coinText(wei: bigint, chainId: number): string {
  const { coin, coinDecimals } = chainFacts(chainId);
  return `${decimalText(wei, coinDecimals)} ${coin === null || coin === "ETH" ? "ether" : coin}`;
}

function gwei(wei: bigint): string {
  return `${decimalText(wei, 9)} gwei`;
}
