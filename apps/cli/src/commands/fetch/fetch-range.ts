import { ApiError, isApiError } from "@x/onchain/descripex";
import { streamTransfers } from "@x/onchain/transfer";
import { interruptible } from "../../terminal/interrupt.js";
import { clearProgress, showProgress } from "../../terminal/progress.js";
import { tell } from "../../terminal/tell.js";
import { counted } from "../../write/notices.js";
import { askRange, type Range } from "./chain.js";
import { type Destination, standardOutput } from "./destination.js";
import type { LockedFile } from "./lock-file.js";
import { openPipeline } from "./pipeline.js";
import { planRange } from "./plan-file.js";
import { type Job, selectionOf } from "./request.js";
import { resumableFile } from "./resumable-file.js";

/** Fetch a range of blocks. */
export async function fetchRange(job: Job, out?: LockedFile): Promise<void> {
  if (out === undefined) {
    const range = await askRange(job);
    const destination = standardOutput(job);
    await fill(destination, { ...range, nextBlock: range.firstBlock }, job);
    if (destination.count() === 0) tell(`No transfers in ${blocksOf(range)}.`);
    return;
  }
  const start = await planRange(out, job);
  const file = await resumableFile(out, start);
  await interruptible((signal) => fill(file, start, job, signal));
  tell(`${out.path} holds ${counted(file.count(), "transfer")} from ${blocksOf(start)}.`);
}

async function fill(
  destination: Destination,
  start: Range & { readonly nextBlock: number },
  job: Job,
  signal?: AbortSignal,
): Promise<void> {
  const { firstBlock, lastBlock } = start;
  const { blockHash } = job.request;
  const { options, toRows, tellSkips } = await openPipeline(job, signal);
  let { nextBlock } = start;

  function report(): void {
    const [done, total] = [nextBlock - firstBlock, lastBlock.number + 1 - firstBlock];
    const blocks = `${done.toLocaleString("en-US")} of ${counted(total, "block")}`;
    showProgress(done, total, `${blocks}, ${counted(destination.count(), "transfer")}`);
  }

  try {
    if (nextBlock <= lastBlock.number) {
      report();
      const blocks =
        blockHash === null ? { fromBlock: nextBlock, toBlock: lastBlock.number } : { blockHash };
      const filter = { ...blocks, ...selectionOf(job.request) };
      for await (const { transfers, toBlock } of streamTransfers(filter, options)) {
        await destination.add(await toRows(transfers), { toBlock });
        nextBlock = toBlock + 1;
        report();
      }
    }
    await destination.finish();
  } catch (error) {
    throw isApiError(error) ? reword(error, job, lastBlock.number, nextBlock) : error;
  } finally {
    clearProgress();
    await destination.close?.();
  }
  tellSkips();
}

function reword(error: ApiError, { out }: Job, lastBlock: number, nextBlock: number): ApiError {
  // The range was checked, so the fault is not the user's.
  const problem = `The node has reported block ${lastBlock}, and now stays behind it. Try later, or use another node.`;
  const { code, message, reason } =
    error.reason === "beyond_head"
      ? { code: "rpc_error", message: problem, reason: "node_behind" }
      : error;
  if (out === undefined || "lowestBlock" in error) return new ApiError(code, message, { reason });
  const advice = `Run it again with --resume to go on from block ${nextBlock}.`;
  return new ApiError(code, `${message.replace(/ Resume from block \d+\.$/, "")} ${advice}`, {
    reason,
  });
}

function blocksOf({ firstBlock, lastBlock: { number } }: Range): string {
  if (firstBlock > number) return "that range, which has no block";
  return firstBlock === number ? `block ${number}` : `blocks ${firstBlock} to ${number}`;
}
