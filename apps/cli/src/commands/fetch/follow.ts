import { backoff, sleep } from "@x/evm";
import { type ApiError, isApiError } from "@x/onchain/descripex";
import {
  type Outage,
  type Transfer,
  type WatchProgress,
  watchTransfers,
} from "@x/onchain/transfer";
import { interruptible } from "../../terminal/interrupt.js";
import { clearProgress, showProgress } from "../../terminal/progress.js";
import { tell } from "../../terminal/tell.js";
import { counted } from "../../write/notices.js";
import type { TransferRow } from "../../write/transfer-row.js";
import { askFirstBlock } from "./chain.js";
import { cannotResume, type FollowCheckpoint } from "./checkpoint.js";
import { type Destination, standardOutput } from "./destination.js";
import type { LockedFile } from "./lock-file.js";
import { openPipeline, type Pipeline } from "./pipeline.js";
import { planFollow } from "./plan-file.js";
import { type Job, selectionOf } from "./request.js";
import { resumableFile } from "./resumable-file.js";

type Start = Pick<FollowCheckpoint, "firstBlock" | "followedFrom" | "nextBlock" | "cursor">;

/** Run `onchain fetch --follow`, until a signal stops it. */
export async function follow(job: Job, out?: LockedFile): Promise<void> {
  if (out === undefined) {
    const firstBlock = await askFirstBlock(job);
    const start = { firstBlock, followedFrom: firstBlock, nextBlock: firstBlock, cursor: null };
    await interruptible((signal) => keepUp(standardOutput(job), start, job, signal));
    return;
  }
  const start = await planFollow(out, job);
  const file = await resumableFile(out, start);
  try {
    await interruptible((signal) => keepUp(file, start, job, signal));
  } catch (error) {
    if (!isApiError(error) || error.details?.option !== "cursor") throw error;
    const reason = error.reason === "other_chain" ? "changed_chain" : "damaged_checkpoint";
    throw cannotResume(
      out.path,
      reason,
      error.message.replace('The option "cursor"', "its cursor"),
    );
  }
  tell(`${out.path} holds ${counted(file.count(), "transfer")}. Add --resume to go on with it.`);
}

async function keepUp(
  destination: Destination,
  start: Start,
  job: Job,
  signal: AbortSignal,
): Promise<void> {
  const { firstBlock, followedFrom, cursor } = start;
  const { confirmations, pollInterval } = job;
  const pipeline = await openPipeline(job, signal);

  function onProgress({ head, nextBlock }: WatchProgress): void {
    const total = Math.max(1, head + 1 - firstBlock);
    const behind = Math.max(0, head + 1 - nextBlock);
    const place = `head ${head.toLocaleString("en-US")}, ${counted(behind, "block")} behind`;
    showProgress(total - behind, total, `${place}, ${counted(destination.count(), "transfer")}`);
  }

  try {
    if (cursor === null && start.nextBlock > followedFrom) {
      await destination.undo({ toBlock: followedFrom - 1 });
    }
    const events = watchTransfers(
      { fromBlock: followedFrom, ...selectionOf(job.request) },
      {
        ...pipeline.options,
        cursor: cursor ?? undefined,
        confirmations,
        pollInterval,
        onOutage,
        onProgress,
      },
    );
    for await (const event of events) {
      if (event.type === "transfers") {
        await destination.add(await patientRows(pipeline, event.transfers, signal), event);
        continue;
      }
      if (event.toBlock < followedFrom && followedFrom > firstBlock) {
        const problem = `a reorganisation reaches below block ${followedFrom}, where --follow took it over.`;
        throw cannotResume(job.out?.path ?? "", "changed_chain", problem);
      }
      await destination.undo(event);
      clearProgress();
      tell(`The chain was reorganised: all above block ${event.toBlock} is undone.`);
    }
  } catch (error) {
    // Being stopped is how it ends.
    if (!signal.aborted || !isApiError(error) || error.code !== "aborted") throw error;
    await destination.finish();
  } finally {
    clearProgress();
    await destination.close?.();
  }
  pipeline.tellSkips();
}

function onOutage({ message }: ApiError, { retryIn }: Outage): void {
  clearProgress();
  tell(
    `Waiting for the node, ${Math.ceil(retryIn / 1000)} s: ${message.replace(/\s*\n\s*/g, " ")}`,
  );
}

// The watch waits out an outage of its own requests, and --token-info's are owed the same.
async function patientRows(
  { toRows }: Pipeline,
  transfers: readonly Transfer[],
  signal: AbortSignal,
): Promise<readonly TransferRow[]> {
  for (let failures = 1; ; failures++) {
    try {
      return await toRows(transfers);
    } catch (error) {
      if (!isApiError(error) || !["rpc_error", "timeout"].includes(error.code)) throw error;
      if (["unauthorized", "unsupported_method", "chain_mismatch"].includes(error.reason ?? ""))
        throw error;
      const retryIn = backoff(failures);
      onOutage(error, { failures, retryIn });
      await sleep(retryIn, signal);
    }
  }
}
