import { fileError } from "../../failure.js";
import { fetchRange } from "./fetch-range.js";
import type { FetchFlags } from "./flags.js";
import { follow } from "./follow.js";
import { withLockedFile } from "./lock-file.js";
import { readJob } from "./request.js";

/** Run `onchain fetch`. */
export async function runFetch(flags: FetchFlags): Promise<void> {
  const job = readJob(flags);
  const run = job.follow ? follow : fetchRange;
  if (job.out === undefined) return run(job);
  try {
    await withLockedFile(job.out, (file) => run(job, file));
  } catch (error) {
    throw fileError(error, "write", job.out.path);
  }
}
