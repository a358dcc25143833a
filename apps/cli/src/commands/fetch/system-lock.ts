import { once } from "node:events";
import type { FileHandle } from "node:fs/promises";
import { createServer } from "node:net";

/** How an attempt to lock ended. */
export type LockOutcome = "locked" | "busy" | "unsupported";

// Windows keeps readers out of locked bytes, so there the lock is on one that no file reaches.
const [OFFSET, LENGTH] = process.platform === "win32" ? [2 ** 52, 1] : [0, 0];
// Node's versions agree on an abstract address only if it fills the whole field.
const ADDRESS_LENGTH = 108;

/**
 * Lock an open file, at most until the process ends. The system keeps the lock, so it outlasts a
 * pause and ends with a kill, which a lock file with a time limit or a process id cannot promise.
 */
export async function trySystemLock(file: FileHandle): Promise<LockOutcome> {
  try {
    const { tryLock } = await import("fs-native-extensions");
    return tryLock(file.fd, OFFSET, LENGTH) ? "locked" : "busy";
  } catch (error) {
    // How Windows and SMB shares say that another has the lock.
    if (["EBUSY", "EACCES"].includes(codeOf(error))) return "busy";
    return process.platform === "linux" ? tryAbstractSocket(file) : "unsupported";
  }
}

// For Alpine, where the addon has no build, and for file systems without locks. Linux gives such an
// address to one process at a time, but each container has addresses of its own.
async function tryAbstractSocket(file: FileHandle): Promise<LockOutcome> {
  const { dev, ino } = await file.stat({ bigint: true });
  const address = `\0onchain-fetch-${dev}-${ino}`.padEnd(ADDRESS_LENGTH, ".");
  try {
    const server = createServer((socket) => socket.destroy());
    await once(server.listen(address).unref(), "listening");
    return "locked";
  } catch (error) {
    return codeOf(error) === "EADDRINUSE" ? "busy" : "unsupported";
  }
}

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? "";
}
