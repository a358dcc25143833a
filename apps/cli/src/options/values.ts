import { InvalidArgumentError } from "commander";

/** A parser for an option that takes a whole number, in decimal or `0x` hex. */
export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    const value = /^(\d+|0x[0-9a-f]+)$/i.test(text) ? Number(text) : Number.NaN;
    if (Number.isSafeInteger(value) && value >= least) return value;
    throw new InvalidArgumentError(`Give a whole number, ${least} or more.`);
  };
}

/** Seconds as typed, in milliseconds. */
export function seconds(text: string): number {
  const value = /^\d+(\.\d+)?$/.test(text) ? Math.round(Number(text) * 1000) : 0;
  if (value > 0 && value < 2 ** 31) return value;
  throw new InvalidArgumentError("Give a number of seconds above 0, such as 30.");
}

/** For an option that may be repeated. */
export function repeated(text: string, before: readonly string[] = []): string[] {
  return [...before, text];
}

/** For an option that may be repeated, or hold several values with commas between them. */
export function commaList(text: string, before: readonly string[] = []): string[] {
  return [...before, ...text.split(",").map((each) => each.trim())];
}
