import { createHash } from "node:crypto";
import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";

/** The first topic of an ERC-20 transfer. */
export const TRANSFER = "0xddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef";

/** An ERC-20 transfer between two addresses that no other log has, which defeats any cache. */
function logAt(i: number): Record<string, string | string[]> {
  const hex = createHash("sha512").update(`${i}`).digest("hex");
  const word = (digits: string): string => `0x${digits.padStart(64, "0")}`;
  return {
    address: `0x${(i % 1000).toString(16).padStart(40, "a")}`,
    topics: [TRANSFER, word(hex.slice(0, 40)), word(hex.slice(40, 80))],
    data: word(hex.slice(80, 98)),
    blockNumber: `0x${(17_000_000 + (i >> 8)).toString(16)}`,
    blockHash: word(hex.slice(0, 64)),
    transactionHash: word(hex.slice(64)),
    logIndex: `0x${(i % 256).toString(16)}`,
  };
}

const csvRow = (i: number): string =>
  `${Object.values(logAt(i)).map((cell) => (Array.isArray(cell) ? `"${cell}"` : cell))}\n`;

const LAYOUTS = {
  "JSON Lines": { head: "", row: (i: number) => `${JSON.stringify(logAt(i))}\n`, foot: "" },
  CSV: { head: `${Object.keys(logAt(0))}\n`, row: csvRow, foot: "" },
  "One JSON array": {
    head: "[",
    row: (i: number) => `${i > 0 ? "," : ""}${JSON.stringify(logAt(i))}`,
    foot: "]",
  },
};

/** A way to save logs. */
export type Layout = keyof typeof LAYOUTS;

/** Writes a file of `count` logs. */
export async function writeLogFile(path: string, layout: Layout, count: number): Promise<void> {
  const { head, row, foot } = LAYOUTS[layout];
  await pipeline(function* () {
    yield head;
    for (let i = 0; i < count; i += 1000) {
      yield Array.from({ length: Math.min(1000, count - i) }, (_, j) => row(i + j)).join("");
    }
    yield foot;
  }, createWriteStream(path));
}
