import { type Address, isHex, type Call as RpcCall } from "@x/evm";
import { encodeWords } from "@x/token/toolkit";
import type { Movement } from "./movement.js";

/** transfer-probe.yul, compiled. A test holds the two together. */
export const TRANSFER_PROBE_CODE =
  "0x303303605d57600c30605f565b6060526018602035605f565b60805263a9059cbb60e01b600052604060206004376000806044818080355af115605857604330605f565b60a052604f602035605f565b60c05260806060f35b600080fd5b005b6370a0823160e01b6000526004526020600060248180355afa60203d1090151760885760005190565b600080fd";

/** An `eth_call` that shows what an ERC-20 transfer does to both balances; `null` if it cannot. */
export function transferProbeCall(
  sender: Address,
  payee: Address,
  token: Address,
  amount: bigint,
): RpcCall<Movement | null> {
  const call = { from: sender, to: sender, data: encodeWords("0x", token, payee, amount) };
  return {
    method: "eth_call",
    params: [call, "latest", { [sender]: { code: TRANSFER_PROBE_CODE } }],
    // A node that ignores the override calls an account without code, and gives nothing.
    read(output) {
      if (!isHex(output, 128)) return null;
      const word = (index: number): bigint =>
        BigInt(`0x${output.slice(2 + 64 * index, 66 + 64 * index)}`);
      return { debit: word(0) - word(2), credit: word(3) - word(1) };
    },
  };
}
