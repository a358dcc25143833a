/** A count with its noun: `1 log`, `2 logs`. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** What to tell of logs that have a transfer's topic but break its standard. */
export function skipNotice(count: number, first?: string): string {
  const example = first === undefined ? "" : `\nThe first: ${first}`;
  return `Skipped ${counted(count, "undecodable transfer")}; --strict fails on them.${example}`;
}
