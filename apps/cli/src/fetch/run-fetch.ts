import { createTransport } from "@x/evm";
import { ApiError, isApiError } from "@x/onchain/descripex";
import { streamTransfers, type TransferFilter } from "@x/onchain/transfer";
import type { FetchFlags } from "../commands/fetch.js";
import { fileError } from "../failure.js";
import { requireNode } from "../options/node.js";
import { interruptible } from "../terminal/interrupt.js";
import { clearProgress, showProgress } from "../terminal/progress.js";
import { tell } from "../terminal/tell.js";
import { counted, skipNotice } from "../write/notices.js";
import { askRange } from "./chain.js";
import { type Destination, standardOutput } from "./destination.js";
import { planFile } from "./plan-file.js";
import { type Request, readRequest } from "./request.js";
import { resumableFile } from "./resumable-file.js";

/** Run `onchain fetch`. */
export async function runFetch(flags: FetchFlags): Promise<void> {
  const { out } = flags;
  const request = readRequest(flags);
  const node = createTransport(requireNode(flags));
  if (out === undefined) {
    const destination = standardOutput(request, await askRange(node, request));
    await fill(destination, request, flags);
    if (destination.count() === 0) tell(`No transfers in ${blocksOf(destination)}.`);
    return;
  }
  try {
    const file = await resumableFile(out, await planFile(out, flags, request, node));
    await interruptible((signal) => fill(file, request, flags, signal));
    tell(`${out} holds ${counted(file.count(), "transfer")} from ${blocksOf(file)}.`);
  } catch (error) {
    throw fileError(error, "write", out);
  }
}

async function fill(
  destination: Destination,
  request: Request,
  flags: FetchFlags,
  signal?: AbortSignal,
): Promise<void> {
  const { firstBlock, lastBlock } = destination;
  const { strict, concurrency } = flags;
  const transport = { ...requireNode(flags), signal };
  const addInfo = request.tokenInfo
    ? (await import("./token-info.js")).tokenInfoAdder(createTransport(transport))
    : undefined;
  let { nextBlock } = destination;
  let skipped = 0;
  let firstSkip: string | undefined;

  function onSkip({ message }: ApiError): void {
    skipped++;
    firstSkip ??= message;
  }

  function report(): void {
    const [done, total] = [nextBlock - firstBlock, lastBlock.number + 1 - firstBlock];
    const blocks = `${done.toLocaleString("en-US")} of ${counted(total, "block")}`;
    showProgress(done, total, `${blocks}, ${counted(destination.count(), "transfer")}`);
  }

  try {
    report();
    const filter = filterOf(request, nextBlock, lastBlock.number);
    const options = { ...transport, strict, concurrency, onSkip };
    const batches = nextBlock > lastBlock.number ? [] : streamTransfers(filter, options);
    for await (const { transfers, toBlock } of batches) {
      await destination.add((await addInfo?.(transfers)) ?? transfers, toBlock);
      nextBlock = toBlock + 1;
      report();
    }
    await destination.finish();
  } catch (error) {
    if (flags.out === undefined || !isApiError(error)) throw error;
    const problem = error.message.replace(/ Resume from block \d+\.$/, "");
    const advice = `Run it again with --resume to go on from block ${nextBlock}.`;
    throw new ApiError(error.code, `${problem} ${advice}`, { reason: error.reason });
  } finally {
    clearProgress();
    await destination.close?.();
  }
  if (skipped > 0) tell(skipNotice(skipped, firstSkip));
}

function filterOf(request: Request, fromBlock: number, toBlock: number): TransferFilter {
  const { blockHash, token, account, from, to, standard } = request;
  return {
    ...(blockHash === null ? { fromBlock, toBlock } : { blockHash }),
    ...(token && { address: token }),
    ...(account && { account }),
    ...(from && { from }),
    ...(to && { to }),
    ...(standard && { standards: standard }),
  };
}

function blocksOf({ firstBlock, lastBlock: { number } }: Destination): string {
  return firstBlock === number ? `block ${number}` : `blocks ${firstBlock} to ${number}`;
}
