const BAR = 24;
const ERASE_LINE = "\r\x1b[K";

/** A line like `[######------]  50%  note`, shorter than `width` so that it never wraps. */
function progressLine(done: number, total: number, note: string, width: number): string {
  const filled = Math.floor((BAR * done) / total);
  const percent = `${Math.floor((100 * done) / total)}%`.padStart(4);
  return `[${"#".repeat(filled).padEnd(BAR, "-")}] ${percent}  ${note}`.slice(0, width - 1);
}

/** Draw the bar on standard error, if that is a terminal. */
export function showProgress(done: number, total: number, note: string): void {
  draw(progressLine(done, total, note, process.stderr.columns || 80));
}

/** Take the bar away, before anything else is printed. */
export function clearProgress(): void {
  draw("");
}

function draw(line: string): void {
  if (process.stderr.isTTY && process.env.TERM !== "dumb") process.stderr.write(ERASE_LINE + line);
}
