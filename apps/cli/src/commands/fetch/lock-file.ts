import { type FileHandle, open, realpath, rm, stat } from "node:fs/promises";
import { ApiError } from "@x/onchain/descripex";
import { usageError } from "../../failure.js";
import { tell } from "../../terminal/tell.js";
import type { OutFile } from "./request.js";
import { trySystemLock } from "./system-lock.js";

/** An output file that no other fetch can write, and so neither its checkpoint. */
export interface LockedFile extends OutFile {
  /** Open for appending. */
  readonly handle: FileHandle;
}

/** Run `work` as the only fetch on a file. The lock is on the file itself, whatever path leads to it. */
export async function withLockedFile(
  out: OutFile,
  work: (file: LockedFile) => Promise<void>,
): Promise<void> {
  const existing = await stat(out.path).catch(() => undefined);
  if (existing?.isFile() === false || out.path === "-") {
    throw usageError("--out takes a plain file. Leave it out to write to standard output.");
  }
  const file = await openLocked(out);
  try {
    await work(file);
  } catch (error) {
    // The first error is the one to report, and an empty file does no harm.
    if (existing === undefined) await removeIfEmpty(file).catch(() => {});
    throw error;
  } finally {
    await file.handle.close();
  }
}

/** Whether the path still leads to the file. If not, it and the checkpoint may be another fetch's. */
export async function isAtPath({ path, handle }: LockedFile): Promise<boolean> {
  const opened = await handle.stat({ bigint: true });
  const named = await stat(path, { bigint: true }).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw error;
  });
  return named?.dev === opened.dev && named.ino === opened.ino;
}

async function openLocked(out: OutFile): Promise<LockedFile> {
  // Windows locks only through a handle that may read.
  const file = { ...out, handle: await open(out.path, "a+") };
  const outcome = await trySystemLock(file.handle);
  // A fetch that failed may have removed its empty file between our opening and our locking.
  if (outcome === "busy" || !(await isAtPath(file))) {
    await file.handle.close();
    throw new ApiError(
      "file_in_use",
      `Another onchain fetch is writing ${out.path}, so this one has changed nothing. Let that one finish, or stop it first, even if it is paused.`,
    );
  }
  if (outcome === "unsupported") {
    tell(`warning: this system cannot lock ${out.path}. Run only one fetch on it at a time.`);
  }
  return file;
}

async function removeIfEmpty(file: LockedFile): Promise<void> {
  const { size } = await file.handle.stat();
  if (size === 0 && (await isAtPath(file))) await rm(await realpath(file.path));
}
