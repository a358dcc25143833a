import { createHash, type Hash } from "node:crypto";
import { createReadStream } from "node:fs";
import { ApiError } from "@x/onchain/descripex";
import type { TransferRow } from "../../write/transfer-row.js";
import { transferWriter } from "../../write/transfers.js";
import type { Block } from "./chain.js";
import { type Checkpoint, cannotResume, saveCheckpoint } from "./checkpoint.js";
import type { Destination, Mark } from "./destination.js";
import { emptyPrefix, type Prefix, prefixUpTo } from "./file-prefix.js";
import { isAtPath, type LockedFile } from "./lock-file.js";

// Each checkpoint waits for the disk twice.
const MS_BETWEEN_CHECKPOINTS = 250;
// So many recent ends of the file are remembered, so that cutting it back need not read all of it.
const KEPT_ENDS = 512;

/** A file that a kill at any moment leaves resumable: its checkpoint never runs ahead of it. */
export async function resumableFile(locked: LockedFile, start: Checkpoint): Promise<Destination> {
  const { path: out, handle: file } = locked;
  let digest = await digestOfStart(out, start);
  await checkAtPath(locked);
  await saveCheckpoint(out, start);
  await file.truncate(start.bytes);
  const { format, tokenInfo } = start.request;
  let ends: (Prefix & Mark)[] = [];
  let reached = start;
  let saved = start;
  let savedAt = -Infinity;

  async function save(): Promise<void> {
    if (saved === reached) return;
    await file.datasync();
    await checkAtPath(locked);
    await saveCheckpoint(out, reached);
    [saved, savedAt] = [reached, performance.now()];
  }

  const writer = () => transferWriter({ format, tokenInfo, written: reached.transfers });

  function reach({ toBlock, cursor }: Mark, transfers: number, bytes: number, last?: Block): void {
    const sha256 = digest.copy().digest("hex");
    const written = { nextBlock: toBlock + 1, transfers, bytes, sha256 };
    reached =
      reached.version === 1
        ? { ...reached, ...written, lastTransfer: last ?? reached.lastTransfer }
        : { ...reached, ...written, cursor: cursor ?? null };
  }

  // The lock binds only those who ask for it, which an older release does not.
  async function checkSize(expected: number): Promise<void> {
    if ((await file.stat()).size === expected) return;
    throw new ApiError("file_error", `Another program is writing ${out}. Stop it first.`);
  }

  async function append(bytes: Buffer): Promise<void> {
    await checkSize(reached.bytes);
    await file.appendFile(bytes);
    await checkSize(reached.bytes + bytes.length);
  }

  return {
    count: () => reached.transfers,
    async add(transfers, mark) {
      const text = Buffer.from(writer().rows(transfers));
      await append(text);
      digest.update(text);
      const [count, bytes] = [reached.transfers + transfers.length, reached.bytes + text.length];
      reach(mark, count, bytes, blockOf(transfers.at(-1)));
      if (mark.cursor !== undefined) {
        ends.push({ toBlock: mark.toBlock, transfers: count, bytes, digest: digest.copy() });
        if (ends.length > KEPT_ENDS) ends.shift();
      }
      if (performance.now() - savedAt >= MS_BETWEEN_CHECKPOINTS) await save();
    },
    async undo(mark) {
      ends = ends.filter(({ toBlock }) => toBlock <= mark.toBlock);
      const kept = await prefixUpTo(out, format, mark.toBlock, ends.at(-1) ?? emptyPrefix());
      digest = kept.digest;
      reach(mark, kept.transfers, kept.bytes);
      // In this order, since a checkpoint may never count bytes that the file lacks.
      await save();
      await file.truncate(kept.bytes);
    },
    async finish() {
      // The end is left out of the checkpoint, so resuming a finished file only writes it again.
      await append(Buffer.from(writer().end()));
      await file.datasync();
      await checkAtPath(locked);
    },
    close: save,
  };
}

async function checkAtPath(file: LockedFile): Promise<void> {
  if (await isAtPath(file)) return;
  throw new ApiError("file_error", `${file.path} was moved, replaced or removed during the fetch.`);
}

async function digestOfStart(out: string, { bytes, sha256 }: Checkpoint): Promise<Hash> {
  const digest = createHash("sha256");
  const chunks = bytes === 0 ? [] : createReadStream(out, { end: bytes - 1 });
  for await (const chunk of chunks) digest.update(chunk);
  if (digest.copy().digest("hex") === sha256) return digest;
  throw cannotResume(out, "changed_file", "it has been changed or removed since its checkpoint.");
}

function blockOf(transfer: TransferRow | undefined): Block | undefined {
  if (transfer?.blockNumber == null || transfer.blockHash === null) return undefined;
  return { number: transfer.blockNumber, hash: transfer.blockHash };
}
