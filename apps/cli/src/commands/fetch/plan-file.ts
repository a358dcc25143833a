import { createHash } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { askChainId, createTransport, type Transport } from "@x/evm";
import { ApiError } from "@x/onchain/descripex";
import { flagOf } from "../../failure.js";
import { askFirstBlock, askRange, lookUp } from "./chain.js";
import {
  type Checkpoint,
  cannotResume,
  checkpointPath,
  type FollowCheckpoint,
  loadCheckpoint,
  type RangeCheckpoint,
} from "./checkpoint.js";
import { DEEPEST_UNDO } from "./destination.js";
import type { LockedFile } from "./lock-file.js";
import type { Job, Request } from "./request.js";

const EMPTY = { transfers: 0, bytes: 0, sha256: createHash("sha256").digest("hex") };

/** Where the fetch of a range to `--out` starts. It changes no file, and refuses whatever would lose one. */
export async function planRange(out: LockedFile, job: Job): Promise<RangeCheckpoint> {
  const { request } = job;
  const node = createTransport(job.node);
  const saved = await findCheckpoint(out);
  if (saved?.version === 2) {
    throw cannotResume(out.path, "changed_request", "it was started with --follow. Repeat that.");
  }
  if (saved !== undefined) {
    await checkSame(out.path, saved, request, node);
    return checkRange(out.path, saved, node);
  }
  const chainId = await askChainId(node);
  const range = await askRange(job);
  const nextBlock = range.firstBlock;
  return { version: 1, chainId, request, ...range, nextBlock, lastTransfer: null, ...EMPTY };
}

/** As {@link planRange}, for `--follow`. It can go on with a file that the fetch of a range began. */
export async function planFollow(out: LockedFile, job: Job): Promise<FollowCheckpoint> {
  const { request } = job;
  const node = createTransport(job.node);
  const saved = await findCheckpoint(out);
  if (saved === undefined) {
    const chainId = await askChainId(node);
    const firstBlock = await askFirstBlock(job);
    const blocks = { firstBlock, followedFrom: firstBlock, nextBlock: firstBlock };
    return { version: 2, chainId, request, ...blocks, cursor: null, ...EMPTY };
  }
  await checkSame(out.path, saved, request, node);
  if (saved.version === 2) return saved;
  const { lastBlock, lastTransfer, ...written } = await checkRange(out.path, saved, node);
  // The watch can undo only what it has read itself, so it reads the newest blocks again.
  const followedFrom = Math.max(written.firstBlock, written.nextBlock - DEEPEST_UNDO);
  return { ...written, version: 2, followedFrom, cursor: null };
}

async function findCheckpoint(file: LockedFile): Promise<Checkpoint | undefined> {
  const { path: out, ifExists, handle } = file;
  const resume = ifExists === "resume";
  const saved = resume ? await loadCheckpoint(out) : undefined;
  if (saved !== undefined) return saved;
  if ((await handle.stat()).size > 0 && ifExists !== "overwrite") {
    if (resume) throw cannotResume(out, "no_checkpoint", `${checkpointPath(out)} is missing.`);
    throw new ApiError("file_exists", `${out} exists. Pass --resume or --overwrite.`);
  }
  return undefined;
}

async function checkSame(
  out: string,
  saved: Checkpoint,
  request: Request,
  node: Transport,
): Promise<void> {
  for (const key of Object.keys(request) as (keyof Request)[]) {
    // An older release did not write the options that it did not have.
    if (isDeepStrictEqual(request[key] ?? false, saved.request[key] ?? false)) continue;
    const option = flagOf(key);
    const was = saved.request[key] ?? false;
    const how =
      was === false ? `without ${option}` : `with ${option}${was === true ? "" : ` ${was}`}`;
    throw cannotResume(out, "changed_request", `it was started ${how}. Repeat that.`);
  }
  const chainId = await askChainId(node);
  if (chainId !== saved.chainId) {
    const problem = `it is from chain ${saved.chainId}, and the node is on chain ${chainId}.`;
    throw cannotResume(out, "changed_chain", problem);
  }
}

async function checkRange(
  out: string,
  saved: RangeCheckpoint,
  node: Transport,
): Promise<RangeCheckpoint> {
  const lastBlock = await lookUp(node, saved.lastBlock.number);
  if (lastBlock === null) {
    const problem = `the node lacks its last block, ${saved.lastBlock.number}. It is behind, or on another chain.`;
    throw cannotResume(out, "changed_chain", problem);
  }
  if (lastBlock.hash === saved.lastBlock.hash) return saved;

  // The end of the range was reorganised. What is written stands if its last block does, but the
  // blocks that were empty after that may no longer be.
  const { lastTransfer, firstBlock } = saved;
  if (lastTransfer === null) return { ...saved, lastBlock, nextBlock: firstBlock };
  if ((await lookUp(node, lastTransfer.number))?.hash === lastTransfer.hash) {
    return { ...saved, lastBlock, nextBlock: lastTransfer.number + 1 };
  }
  const problem = `the node's block ${lastTransfer.number} is not the one in the file: this is another chain, or it was reorganised.`;
  throw cannotResume(out, "changed_chain", problem);
}
