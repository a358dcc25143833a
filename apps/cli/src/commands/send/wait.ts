import { type ApiError, isApiError } from "@x/onchain/descripex";
import { type Hex, type Receipt, type TransportOptions, waitForReceipt } from "@x/onchain/signer";
import { parseLogs } from "@x/onchain/transfer";
import { EXIT, reportFailure } from "../../failure.js";
import { chooseFormat } from "../../options/format.js";
import { tell, tellInFull } from "../../terminal/tell.js";
import { counted } from "../../write/notices.js";
import { outputWidth, print } from "../../write/output.js";
import { transferWriter } from "../../write/transfers.js";
import { formatValue, printValue } from "../../write/value.js";
import type { SendRequest } from "./request.js";

/** A transaction that the node has taken. */
export interface Sent {
  readonly hash: Hex;
  readonly nonce: number;
  readonly raw: Hex;
}

/** Wait for a transaction's receipt, and print it with its transfers. */
export async function waitAndReport(
  sent: Sent,
  request: SendRequest,
  node: TransportOptions,
): Promise<void> {
  tell("Sent. Waiting for the receipt.");
  let receipt: Receipt;
  try {
    receipt = await waitForReceipt(sent.hash, { ...node, ...request.wait });
  } catch (error) {
    if (!isApiError(error)) throw error;
    return reportUnconfirmed(error, sent, request);
  }
  if (receipt.status === "reverted") {
    process.exitCode = EXIT.failure;
    tell("reverted: The transaction was mined but failed. It paid for its gas, and did no more.");
  }
  await printReceipt(receipt, sent, request);
}

async function reportUnconfirmed(error: ApiError, sent: Sent, request: SendRequest): Promise<void> {
  process.exitCode = EXIT.unsettled;
  reportFailure(error);
  tellInFull(`
SENT, NOT YET CONFIRMED: transaction ${sent.hash} may still be mined.
Do not run this command again: it could pay twice. To go on waiting:

  onchain send --wait --raw ${sent.raw}
`);
  if (process.stdout.isTTY && request.format === undefined) return;
  await printValue({ status: "sent", ...sent }, request);
}

async function printReceipt(
  receipt: Receipt,
  { hash, nonce }: Sent,
  request: SendRequest,
): Promise<void> {
  const { status, blockNumber, gasUsed, effectiveGasPrice, contractAddress, logs } = receipt;
  const facts = { status, hash, nonce, blockNumber, gasUsed, effectiveGasPrice, contractAddress };
  let skipped = 0;
  const transfers = parseLogs(logs, { onSkip: () => skipped++ });
  if (skipped > 0) tell(`Skipped ${counted(skipped, "undecodable transfer")}.`);
  const format = chooseFormat(request);
  if (format === "json" || format === "jsonl") return printValue({ ...facts, transfers }, request);

  const width = outputWidth();
  const writer = transferWriter({ format, width });
  const rows = writer.rows(transfers) + writer.end();
  const known = Object.fromEntries(Object.entries(facts).filter(([, fact]) => fact !== null));
  const summary = formatValue(known, "table", width);
  if (format === "table") return print(transfers.length === 0 ? summary : `${summary}\n${rows}`);
  tellInFull(summary.trimEnd());
  await print(rows);
}
