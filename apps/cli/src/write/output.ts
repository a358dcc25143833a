import { fileError, OutputClosed } from "../failure.js";

/** Write results to standard output. It resolves once they are taken, so a slow reader slows us. */
export function print(text: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    if (text.length === 0) return resolve();
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
      if (!error) resolve();
      else if (error.code === "EPIPE" || error.code === "ECONNRESET") reject(new OutputClosed());
      else reject(fileError(error, "write", "standard output"));
    });
  });
}

/** How many characters fit on a line of standard output. */
export function outputWidth(): number {
  return (process.stdout.isTTY && process.stdout.columns) || Number.POSITIVE_INFINITY;
}
