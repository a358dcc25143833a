import { createHash, type Hash } from "node:crypto";
import { createReadStream } from "node:fs";
import { open } from "node:fs/promises";
import { ApiError } from "@x/onchain/descripex";
import type { TransferRow } from "../write/transfer-row.js";
import { transferWriter } from "../write/transfers.js";
import type { Block } from "./chain.js";
import { type Checkpoint, cannotResume, saveCheckpoint } from "./checkpoint.js";
import type { Destination } from "./destination.js";

// Each checkpoint waits for the disk twice.
const MS_BETWEEN_CHECKPOINTS = 250;

/** A file that a kill at any moment leaves resumable: its checkpoint never runs ahead of it. */
export async function resumableFile(out: string, start: Checkpoint): Promise<Destination> {
  const digest = await digestOfStart(out, start);
  await saveCheckpoint(out, start);
  const file = await open(out, "a");
  await file.truncate(start.bytes);
  const { format, tokenInfo } = start.request;
  const writer = transferWriter({ format, tokenInfo, written: start.transfers });
  let reached = start;
  let saved = start;
  let savedAt = -Infinity;

  async function save(): Promise<void> {
    if (saved === reached) return;
    await file.datasync();
    await saveCheckpoint(out, reached);
    [saved, savedAt] = [reached, performance.now()];
  }

  async function append(bytes: Buffer): Promise<void> {
    await file.appendFile(bytes);
    if ((await file.stat()).size === reached.bytes + bytes.length) return;
    throw new ApiError("file_error", `Another program is writing ${out}. Stop it first.`);
  }

  return {
    ...start,
    count: writer.count,
    async add(transfers, toBlock) {
      const bytes = Buffer.from(writer.rows(transfers));
      await append(bytes);
      reached = {
        ...reached,
        nextBlock: toBlock + 1,
        lastTransfer: blockOf(transfers.at(-1)) ?? reached.lastTransfer,
        transfers: writer.count(),
        bytes: reached.bytes + bytes.length,
        sha256: digest.update(bytes).copy().digest("hex"),
      };
      if (performance.now() - savedAt >= MS_BETWEEN_CHECKPOINTS) await save();
    },
    async finish() {
      // The end is left out of the checkpoint, so resuming a finished file only writes it again.
      await append(Buffer.from(writer.end()));
      await file.datasync();
    },
    close: () => save().finally(() => file.close()),
  };
}

async function digestOfStart(out: string, { bytes, sha256 }: Checkpoint): Promise<Hash> {
  const digest = createHash("sha256");
  try {
    const chunks = bytes === 0 ? [] : createReadStream(out, { end: bytes - 1 });
    for await (const chunk of chunks) digest.update(chunk);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
  }
  if (digest.copy().digest("hex") === sha256) return digest;
  throw cannotResume(out, "changed_file", "it has been changed or removed since its checkpoint.");
}

function blockOf(transfer: TransferRow | undefined): Block | undefined {
  if (transfer?.blockNumber == null || transfer.blockHash === null) return undefined;
  return { number: transfer.blockNumber, hash: transfer.blockHash };
}
