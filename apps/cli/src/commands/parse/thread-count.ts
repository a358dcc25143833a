import { fstatSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";

// Below this, starting threads and warming them up costs more than they save.
const LARGE_FILE = 64 * 2 ** 20;
// One thread reads the file and prints for all, and each takes about 50 MB.
const MOST_THREADS = 8;

/** How many threads should parse a file. A pipe gets one, which prints each log as it arrives. */
export function threadsFor(path: string, asked: number | undefined): number {
  try {
    const stats = path === "-" ? fstatSync(0) : statSync(path);
    if (!stats.isFile()) return 1;
    if (asked !== undefined) return asked;
    // Logs pack to about a fifth.
    const size = path.endsWith(".gz") ? 5 * stats.size : stats.size;
    return size < LARGE_FILE ? 1 : Math.min(availableParallelism(), MOST_THREADS);
  } catch {
    // Reading it will say what is wrong.
    return 1;
  }
}
