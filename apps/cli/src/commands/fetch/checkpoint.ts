import { open, readFile, rename } from "node:fs/promises";
import { isHex } from "@x/evm";
import { ApiError } from "@x/onchain/descripex";
import { isRecord } from "@x/onchain/toolkit";
import type { Block, Range } from "./chain.js";
import type { Request } from "./request.js";

// A checkpoint is a stored format, which docs/fetch-command.md describes: every later release must
// open each version, and finish its file in the same columns.
interface Written {
  readonly chainId: number;
  readonly request: Request;
  readonly firstBlock: number;
  /** Every block before this one is in the file. */
  readonly nextBlock: number;
  readonly transfers: number;
  /** How much of the file counts, and its digest. What follows is written again. */
  readonly bytes: number;
  readonly sha256: string;
}

/** How far the fetch of a range has come. */
export interface RangeCheckpoint extends Written, Range {
  readonly version: 1;
  /** The block of the file's last transfer. */
  readonly lastTransfer: Block | null;
}

/** How far `--follow` has come. */
export interface FollowCheckpoint extends Written {
  readonly version: 2;
  /** Where the watch began: `firstBlock`, unless the fetch of a range began the file. */
  readonly followedFrom: number;
  /** The watch's cursor, once it has given one. */
  readonly cursor: string | null;
}

/** How far a fetch has come. */
export type Checkpoint = RangeCheckpoint | FollowCheckpoint;

/** Where the checkpoint of an output file is. */
export function checkpointPath(out: string): string {
  return `${out}.checkpoint`;
}

/** The refusal to go on with a file. */
export function cannotResume(out: string, reason: string, problem: string): ApiError {
  return new ApiError(
    "cannot_resume",
    `Cannot go on with ${out}: ${problem} To start afresh, use --overwrite in place of --resume.`,
    { reason },
  );
}

/** An output file's checkpoint, or `undefined` if it has none. */
export async function loadCheckpoint(out: string): Promise<Checkpoint | undefined> {
  let value: unknown;
  try {
    value = JSON.parse(await readFile(checkpointPath(out), "utf8"));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    if (!(error instanceof SyntaxError)) throw error;
  }
  if (isCheckpoint(value)) return value;
  if (isRecord(value) && isCount(value.version) && value.version > 2) {
    throw cannotResume(out, "newer_version", "a newer onchain wrote its checkpoint. Upgrade.");
  }
  throw cannotResume(out, "damaged_checkpoint", `${checkpointPath(out)} is damaged.`);
}

/** Replace the checkpoint in one step, so that a kill leaves the old one or the new one. */
export async function saveCheckpoint(out: string, checkpoint: Checkpoint): Promise<void> {
  const draft = `${checkpointPath(out)}.tmp`;
  const file = await open(draft, "w");
  try {
    await file.writeFile(`${JSON.stringify(checkpoint, null, 2)}\n`);
    await file.datasync();
  } finally {
    await file.close();
  }
  await rename(draft, checkpointPath(out));
}

function isCheckpoint(value: unknown): value is Checkpoint {
  if (!isRecord(value)) return false;
  const { chainId, firstBlock, nextBlock, transfers, bytes, lastBlock, lastTransfer } = value;
  const isWritten =
    [chainId, firstBlock, nextBlock, transfers, bytes].every(isCount) &&
    isRecord(value.request) &&
    typeof value.sha256 === "string";
  if (!isWritten) return false;
  if (value.version === 1)
    return isBlock(lastBlock) && (lastTransfer === null || isBlock(lastTransfer));
  const { followedFrom, cursor } = value;
  return (
    value.version === 2 && isCount(followedFrom) && (cursor === null || typeof cursor === "string")
  );
}

function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

function isBlock(value: unknown): boolean {
  return isRecord(value) && isCount(value.number) && isHex(value.hash, 32);
}
