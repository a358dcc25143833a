import type { EventLog, JsonRpcProvider, Log, TransactionReceipt } from "ethers";
import type { PublicClient, RpcLog, Log as ViemLog, TransactionReceipt as ViemReceipt } from "viem";
import { expectTypeOf, test } from "vitest";
import {
  fetchTransfers,
  parseLog,
  parseLogs,
  streamTransfers,
  type Transfer,
  tryParseLog,
} from "./index.js";

declare const logs: Log[] | (EventLog | Log)[] | ViemLog[] | RpcLog[];
declare const receipt: TransactionReceipt | ViemReceipt;
declare const provider: JsonRpcProvider | PublicClient;
declare const transfer: Transfer;

test("the logs and providers of ethers and viem need no cast", async () => {
  expectTypeOf(parseLogs(logs)).toEqualTypeOf<Transfer[]>();
  expectTypeOf(parseLogs(receipt.logs)).toEqualTypeOf<Transfer[]>();
  expectTypeOf(fetchTransfers({ fromBlock: 1n }, { provider })).resolves.toEqualTypeOf<
    Transfer[]
  >();
  for await (const chunk of streamTransfers({ toBlock: "safe" }, { provider })) {
    expectTypeOf(chunk.transfers).toEqualTypeOf<Transfer[]>();
  }
});

test("a receipt or a list is no log", () => {
  // @ts-expect-error
  parseLog(logs);
  // @ts-expect-error
  parseLogs(receipt);
});

test("tokenStandard tells which fields a transfer has", () => {
  if (transfer.tokenStandard === "erc20") expectTypeOf(transfer.amount).toEqualTypeOf<bigint>();
  if (transfer.tokenStandard === "erc721") expectTypeOf(transfer.amount).toEqualTypeOf<null>();
  if (transfer.tokenStandard !== "erc20") expectTypeOf(transfer.tokenId).toEqualTypeOf<bigint>();
});

test("a twin's error codes are typed", () => {
  const result = tryParseLog({});
  if (!result.ok) {
    expectTypeOf(result.error.code).toEqualTypeOf<
      "unknown_event" | "decode_error" | "invalid_log"
    >();
  }
});
