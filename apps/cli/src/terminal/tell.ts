import { safeLines } from "./safe-text.js";
import { withhold } from "./withhold.js";

/** Write a line to standard error. It cannot drive the terminal or repeat a typed secret. */
export function tell(text: string): void {
  tellInFull(withhold(text, process.argv.slice(2)));
}

/** As {@link tell}, for text that must show what was typed, such as calldata to confirm. */
export function tellInFull(text: string): void {
  process.stderr.write(`${safeLines(text)}\n`);
}
