import {
  type Address,
  type Hex,
  isHex,
  isRpcFailure,
  type Transport,
  toQuantity,
  wordsToMatch,
} from "@x/evm";
import { ApiError } from "@x/onchain/descripex";
import type { Transfer } from "@x/onchain/transfer";
import { AbiCoder } from "ethers/abi";
import { decimalText } from "../write/decimal-text.js";
import type { TokenColumns, TransferRow } from "../write/transfer-row.js";

const SYMBOL = "0x95d89b41";
const DECIMALS = "0x313ce567";
// Ample for an honest token, and it bounds the time and the reply of any other.
const GAS = 1_000_000;
const LONGEST_SYMBOL = 64;
const AT_ONCE = 4;
// How nodes say that the contract failed, as opposed to the node.
const CONTRACT_FAILED =
  /revert|opcode|instruction|jump|stack (under|over|limit)|out of (gas|bounds)|gas uint64|call depth|write protection|\bE?VM\b/i;

type TokenInfo = Pick<TokenColumns, "symbol" | "decimals">;

/** Gives transfers their token's symbol and decimals. It asks about each token once. */
export function tokenInfoAdder(
  node: Transport,
): (transfers: readonly Transfer[]) => Promise<TransferRow[]> {
  const known = new Map<Address, TokenInfo>();

  async function learn(waiting: Address[]): Promise<void> {
    for (let token = waiting.pop(); token !== undefined; token = waiting.pop()) {
      const symbol = readSymbol(await callToken(node, token, SYMBOL));
      known.set(token, { symbol, decimals: readDecimals(await callToken(node, token, DECIMALS)) });
    }
  }

  return async (transfers) => {
    const waiting = [...new Set(transfers.map(({ token }) => token))].filter((t) => !known.has(t));
    try {
      await Promise.all(Array.from({ length: AT_ONCE }, () => learn(waiting)));
    } finally {
      waiting.length = 0;
    }
    return transfers.map((transfer) => {
      const { symbol, decimals } = known.get(transfer.token) as TokenInfo;
      // Only ERC-20 says that decimals() scales its amounts.
      if (transfer.tokenStandard !== "erc20" || decimals === null) {
        return { ...transfer, symbol, decimals: null, readableAmount: null };
      }
      return {
        ...transfer,
        symbol,
        decimals,
        readableAmount: decimalText(transfer.amount, decimals),
      };
    });
  };
}

/** The reply, which is empty if the token has no such function. A node's failure is not that. */
async function callToken(node: Transport, to: Address, data: Hex): Promise<Hex> {
  const read = (result: unknown): Hex | undefined => (isHex(result) ? result : undefined);
  try {
    return await node.request("eth_call", [{ to, data, gas: toQuantity(GAS) }, "latest"], { read });
  } catch (error) {
    if (!isRpcFailure(error) || error.code === "aborted") throw error;
    const { code, reason, message, rpcCode } = error;
    const { nodeMessage = "" } = wordsToMatch(error);
    if (reason === "refused" && (rpcCode === 3 || CONTRACT_FAILED.test(nodeMessage))) return "0x";
    throw new ApiError(code, `--token-info could not ask about ${to}: ${message}`, { reason });
  }
}

/** The text in a reply to `symbol()`, which is a `string`, or in early tokens a `bytes32`. */
function readSymbol(reply: Hex): string | null {
  let hex: string = reply;
  try {
    if (!isHex(reply, 32)) [hex] = AbiCoder.defaultAbiCoder().decode(["bytes"], reply, true);
  } catch {
    return null;
  }
  const bytes = Buffer.from(hex.slice(2), "hex");
  const characters = [...bytes.toString("utf8", 0, bytes.findLastIndex(Boolean) + 1)];
  const ellipsis = characters.length > LONGEST_SYMBOL ? "…" : "";
  return characters.slice(0, LONGEST_SYMBOL).join("") + ellipsis || null;
}

/** The `uint8` in a reply to `decimals()`. */
function readDecimals(reply: Hex): number | null {
  return /^0x0{62}../.test(reply) ? Number(reply.slice(0, 66)) : null;
}
