// Seeded files of logs in every layout, and damage to do to them.
import fc from "fast-check";
import { CSV_HEADER, csvRow, transferLog } from "./logs.js";

const base = transferLog(5n);
const json = (value, indent?) => JSON.stringify(value, null, indent);

const log = fc
  .tuple(
    fc.nat(999),
    fc.oneof(
      { weight: 6, arbitrary: fc.constant({}) },
      fc.constant({ topics: base.topics.slice(1) }),
      fc.constant({ data: "0x" }),
      fc.constantFrom("},{", "}\n{", '"}', "é\\", "[", {}, [{}]).map((note) => ({ note })),
    ),
  )
  .map(([blockNumber, change]) => ({ ...base, blockNumber, ...change }));

const receipts = (logs) => logs.map((each, i) => ({ logs: i % 2 ? [each] : [each, each], i }));
const noted = (each) => `"${`${each.note ?? ""}`.replaceAll('"', '""')}",${csvRow(each)}`;

export const LAYOUTS = {
  lines: (logs) => `${logs.map((each) => json(each)).join("\n")}\n`,
  array: (logs) => json(logs),
  indented: (logs) => json(logs, 1),
  "one log a line": (logs) => `[\n${logs.map((each) => json(each)).join(",\n")}\n]`,
  "end to end": (logs) => logs.map((each, i) => json(each, i % 2)).join(""),
  reply: (logs) => json({ result: logs, other: logs, id: 1 }),
  "cut reply": (logs) => json({ result: logs, _streamStatus: "truncated" }),
  batch: (logs) => json([{ result: logs }, { result: logs }]),
  receipts: (logs) => json(receipts(logs)),
  "receipt lines": (logs) =>
    `${receipts(logs)
      .map((each) => json(each))
      .join("\n")}\n`,
  "two lists a line": (logs) =>
    logs.map((each) => `${json({ logs: [each], result: [base] })}\n`).join(""),
  csv: (logs) => `note,${CSV_HEADER}\n${logs.map(noted).join("\n")}`,
};

const damage = fc.record({
  at: fc.nat(1e6),
  cut: fc.nat(3),
  put: fc.string({ unit: fc.constantFrom(...'"{}[],:\n\\ 0g'), maxLength: 3 }),
  isAtMark: fc.boolean(),
});

function damaged(text, { at, cut, put, isAtMark }) {
  const marks = [...text.matchAll(/[{}[\]\n]/g)];
  const index = isAtMark && marks.length > 0 ? marks[at % marks.length].index : at % text.length;
  return text.slice(0, index) + put + text.slice(index + cut);
}

/** The text of a file, damaged two times in three. */
export const files = fc
  .tuple(
    fc.constantFrom(...Object.values(LAYOUTS)),
    fc.array(log, { minLength: 1, maxLength: 24, size: "max" }),
    fc.array(damage, { maxLength: 2 }),
  )
  .map(([layout, logs, harm]) => harm.reduce(damaged, layout(logs)));

export async function* inChunks(content, size) {
  const bytes = Buffer.from(content);
  for (let i = 0; i < bytes.length; i += size) yield bytes.subarray(i, i + size);
}

/** All that a reading gives, in order, and then its error. */
export async function outcomeOf(read) {
  const seen = { transfers: [], logCount: 0, skips: [], error: undefined };
  try {
    for await (const batch of read({ name: "f", onSkip: (e) => seen.skips.push(e.message) })) {
      const { transfers, logCount } = batch.result ?? batch;
      seen.transfers.push(...transfers.map((t) => `${t.blockNumber} ${t.to} ${t.amount}`));
      seen.logCount += logCount;
    }
  } catch (error) {
    seen.error = `${error.code}: ${error.message}`;
  }
  return seen;
}
