import { fileError } from "../../failure.js";
import { fetchRange } from "./fetch-range.js";
import type { FetchFlags } from "./flags.js";
import { follow } from "./follow.js";
import { readJob } from "./request.js";

/** Run `onchain fetch`. */
export async function runFetch(flags: FetchFlags): Promise<void> {
  const job = readJob(flags);
  try {
    await (job.follow ? follow(job) : fetchRange(job));
  } catch (error) {
    throw job.out === undefined ? error : fileError(error, "write", job.out.path);
  }
}
