/** Writes one line to standard error. A package's text in it cannot steer the terminal. */
export function report(line: string): void {
  process.stderr.write(`${line.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]+/gu, " ")}\n`);
}
