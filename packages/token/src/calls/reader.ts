import type { Hex } from "@x/evm";
import type { ContractCall } from "./call.js";

/** `reader.yul`, which has the formats, compiled. A test keeps the two in step. */
export const READER_CODE =
  "0x60063803600681601a3960005160181c9062ffffff6000511681039160016000536001925b8281106030575b836000f35b6020818539835162ffffff8160481c169460ff8260401c169161020282018560c8820260028a02015a1091111760d3578260188501833960008084845a9460601c8bfa9660011c905a9003113d966102008811821760c9575b1560ba575b506002908660f01b8152019461fffd811060ac575b50601801016024565b9094816000823e01933860a3565b600291965061ffff039590608e565b965061fffd966089565b50945050602b56";

/** What the reader says of one call: its reply, or why there is none. */
export type ReaderAnswer = Hex | "reverted" | "out_of_gas" | "ask_alone";

const CODES: Readonly<Record<string, ReaderAnswer>> = {
  ffff: "reverted",
  fffe: "out_of_gas",
  fffd: "ask_alone",
};

// Far above what an ordinary answer costs, and low enough that a hundred greedy calls fit one request.
const GAS = 250_000;
const PROBE_GAS = 80_000;

/** How many bytes a call adds to the reader's input. */
export function encodedSize({ data }: ContractCall): number {
  return 23 + data.length / 2;
}

/** The reader with its input. No call's data may be longer than 255 bytes. */
export function readerFor(calls: readonly ContractCall[], longestOutput: number): Hex {
  const digits = (value: number, bytes: number): string =>
    value.toString(16).padStart(bytes * 2, "0");
  const parts = calls.map(
    ({ to, data, isProbe }) =>
      to.slice(2) +
      digits(isProbe ? PROBE_GAS : GAS, 3) +
      digits(data.length / 2 - 1, 1) +
      data.slice(2),
  );
  const input = parts.join("").toLowerCase();
  return `${READER_CODE}${input}${digits(longestOutput, 3)}${digits(input.length / 2, 3)}`;
}

/** The answers to the first of `count` calls; or `null` if this is not the reader's output. */
export function decodeAnswers(output: Hex, count: number): ReaderAnswer[] | null {
  if (!output.startsWith("0x01")) return null;
  const answers: ReaderAnswer[] = [];
  let at = 4;
  while (at < output.length) {
    const head = output.slice(at, at + 4).toLowerCase();
    const code = CODES[head];
    const end = at + 4 + (code === undefined ? Number.parseInt(head, 16) * 2 : 0);
    answers.push(code ?? `0x${output.slice(at + 4, end)}`);
    at = end;
  }
  return at === output.length && answers.length > 0 && answers.length <= count ? answers : null;
}
