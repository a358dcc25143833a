/** Writes one line to standard output. */
export function print(line: string): void {
  console.log(inert(line));
}

/** Writes one line to standard error. */
export function printError(line: string): void {
  console.error(inert(line));
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

// Names and messages come from users' files, and must not steer a terminal or forge a line.
function inert(line: string): string {
  return line.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (mark) =>
    mark === "\n" ? " " : `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
