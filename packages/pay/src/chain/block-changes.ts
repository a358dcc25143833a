import { ApiError } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import {
  type Address,
  isRpcFailure,
  lacksHistory,
  probeState,
  requestAtBlock,
  type StateProbe,
} from "@x/evm";
import type { Receipt } from "@x/signer";
import { openTokens } from "@x/token/toolkit";
import type { RawLog } from "@x/wallet/toolkit";
import type { Entry } from "../entry.js";
import type { Books } from "../session.js";
import { type Flow, flowsInLogs } from "./movement.js";
import { oncePerCall } from "./once-per-call.js";
import { isLog } from "./probe.js";
import { askBlockReceipts } from "./receipts.js";

/** How an account's balance of a token changed over a block. */
export interface Change {
  readonly gain: bigint;
  /** Events of other transactions name the account too. */
  readonly isShared: boolean;
  /** What all the block's events say. */
  readonly logged: Flow;
}

// Whether a node answers from its latest block does not depend on the block, so a call asks once.
const probeOnce = oncePerCall<StateProbe>();

/** The changes over a payment's block. Empty without its state, or if the token would not say. */
export async function changesOver(
  books: Books,
  { sum }: Entry,
  receipt: Receipt,
  accounts: readonly Address[],
): Promise<(Change | undefined)[]> {
  const { node } = books;
  const { blockNumber } = receipt;
  const wanted = accounts.map((account) => ({ token: sum.token, tokenId: sum.tokenId, account }));
  const probe = (): Promise<StateProbe> => probeState(node, blockNumber - 1, blockNumber);
  // Of a list, the probe gives one node only if another would mislead.
  const { verdict, node: believed } = await probeOnce(node, probe);
  if (verdict === "ignored") return [];
  const tokens = believed === node ? books.tokens : await openTokens({}, believed);
  try {
    const [before, after, others] = await Promise.all([
      tokens.balances(wanted, blockNumber - 1),
      tokens.balances(wanted, blockNumber),
      askOtherLogs(books, receipt, sum.token as Address),
    ]);
    const topics = others.flatMap((log) => log.topics);
    const flowOf = flowsInLogs([...receipt.logs, ...others], sum);
    return accounts.map((account, index) => {
      const [from, to] = [before[index], after[index]];
      if (typeof from !== "bigint" || typeof to !== "bigint") return undefined;
      const digits = account.slice(2).toLowerCase();
      const isShared = topics.some((topic) => topic.endsWith(digits));
      return { gain: to - from, isShared, logged: flowOf(account) };
    });
  } catch (error) {
    if (!isRpcFailure(error) || error.code === "aborted") throw error;
    if (lacksHistory(error) || error.reason === "unsupported_method") return [];
    if ((await probe()).verdict === "null") return [];
    throw error;
  }
}

// The token's events in the block's other transactions.
async function askOtherLogs(books: Books, receipt: Receipt, token: Address): Promise<RawLog[]> {
  const { blockHash, transactionHash } = receipt;
  const isOurs = (log: unknown): boolean =>
    isRecord(log) && log.transactionHash === transactionHash;
  const logs = await requestAtBlock(books.node, "eth_getLogs", [{ blockHash, address: token }], {
    read: (result) => (Array.isArray(result) ? (result as unknown[]) : undefined),
  });
  if (logs.length > 0) return logs.filter((log) => !isOurs(log)).filter(isLog);

  // A node whose index of logs trails its blocks gives none.
  const receipts = await askBlockReceipts(books, receipt);
  const isTokens = ({ address }: RawLog): boolean => address === token;
  if (receipts === null && receipt.logs.some(isTokens)) {
    const message = `The node does not show the logs of block ${receipt.blockNumber} yet.`;
    throw new ApiError("rpc_error", message, { reason: "node_behind" });
  }
  return (receipts ?? []).flatMap((each) => (isOurs(each) ? [] : each.logs.filter(isTokens)));
}
