import type { Json } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import { type Hex, isHex } from "../hex.js";
import { type RpcFailure, wordsToMatch } from "../rpc/failure.js";

// How the EVM can stop, as geth, revm (reth, anvil), Besu, Nethermind, Hardhat and ganache word it.
const HALTED =
  /revert|vm (exception|execution error)|evm ?error|out.?of.?gas|invalid.?(fe.?)?(opcode|jump|instruction|operation)|bad.?(instruction|jump)|opcode.?not.?found|stack.?(underflow|overflow|limit)|write protection|static.?call.?violation|return data out of bounds|gas uint64 overflow|gas required exceeds/i;

/** Whether a call ran and failed, by a revert, a lack of gas or bad code: the node itself is fine. */
export function isRevert(failure: RpcFailure): boolean {
  if (failure.code !== "rpc_error" || failure.delivery === "not_sent") return false;
  const { nodeMessage = "", data } = wordsToMatch(failure);
  const inner = isRecord(data) ? data.message : data;
  return (
    failure.rpcCode === 3 ||
    HALTED.test(`${nodeMessage} ${typeof inner === "string" ? inner : ""}`) ||
    (revertDataOf(failure)?.length ?? 0) % 64 === 10
  );
}

/** The bytes that a contract reverted with, if the node passed them on. */
export function revertDataOf({ data }: RpcFailure): Hex | undefined {
  return hexIn(data);
}

// geth gives the hex itself, Nethermind "Reverted 0x…", ganache a `result`, and Hardhat and wallets
// an error within the error.
function hexIn(data: Json | undefined): Hex | undefined {
  if (isRecord(data)) {
    // Where ganache has mined the transaction, its `result` is the hash.
    const result = data.result === data.hash ? undefined : hexIn(data.result);
    return hexIn(data.data) ?? hexIn(data.originalError) ?? hexIn(data.error) ?? result;
  }
  const hex = typeof data === "string" ? data.replace(/^revert(ed)?:? /i, "") : undefined;
  return isHex(hex) ? (hex.toLowerCase() as Hex) : undefined;
}
