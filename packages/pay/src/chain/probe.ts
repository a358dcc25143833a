import { isRecord } from "@x/descripex/toolkit";
import { type Address, type Hex, isHex, type Call as RpcCall } from "@x/evm";
import { encodeWords, readWord, SELECTORS } from "@x/token/toolkit";
import type { RawLog } from "@x/wallet/toolkit";
import type { Asset, Call } from "../entry.js";
import { rpcCallOf } from "./gas.js";
import type { Movement } from "./movement.js";

// A token's events may lie, so the transfer is simulated between two readings of both balances.

/** What a simulated transfer did. */
export interface Probe {
  readonly reverted: boolean;
  readonly returnData: Hex;
  /** `null` if the node cannot show them. */
  readonly logs: readonly RawLog[] | null;
  /** By the balances; `null` if they could not be read. */
  readonly moved: Movement | null;
}

export function probeCall(
  sender: Address,
  payee: Address,
  asset: Asset,
  call: Call,
): RpcCall<Probe> {
  const readings = [sender, payee].map((account) => ({
    to: call.to,
    data: balanceData(asset, account),
  }));
  const calls = [...readings, rpcCallOf(sender, call), ...readings];
  return {
    method: "eth_simulateV1",
    params: [{ blockStateCalls: [{ calls }] }, "latest"],
    read: readProbe,
  };
}

// For an ERC-721 this counts the account's tokens, which a transfer changes by one.
function balanceData({ kind, tokenId }: Asset, account: Address): string {
  return kind === "erc1155"
    ? encodeWords(SELECTORS.balanceOfId, account, tokenId ?? 0n)
    : encodeWords(SELECTORS.balanceOf, account);
}

function readProbe(result: unknown): Probe | undefined {
  const block: unknown = Array.isArray(result) ? result[0] : undefined;
  const calls: unknown[] = isRecord(block) && Array.isArray(block.calls) ? block.calls : [];
  const transfer = calls[2];
  if (calls.length !== 5 || !isRecord(transfer) || !isHex(transfer.returnData)) return undefined;
  const [ours, theirs, , oursAfter, theirsAfter] = calls.map(balanceIn);
  const isRead = ours != null && theirs != null && oursAfter != null && theirsAfter != null;
  const { logs } = transfer;
  return {
    reverted: Number(transfer.status) !== 1,
    returnData: transfer.returnData,
    logs: Array.isArray(logs) && logs.every(isLog) ? logs : null,
    moved: isRead ? { debit: ours - oursAfter, credit: theirsAfter - theirs } : null,
  };
}

function balanceIn(call: unknown): bigint | null {
  if (!isRecord(call) || Number(call.status) !== 1 || !isHex(call.returnData)) return null;
  return readWord(call.returnData);
}

export function isLog(log: unknown): log is RawLog {
  return isRecord(log) && isHex(log.address, 20) && isHex(log.data) && Array.isArray(log.topics);
}
