import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { files, inChunks, LAYOUTS, outcomeOf } from "../../test/files.js";
import { transferLog } from "../../test/logs.js";
import { readTransfers } from "../read-logs.js";
import { readInParts } from "./read-in-parts.js";
import { readPart } from "./read-part.js";

const logs = Array.from({ length: 1000 }, (_, i) => transferLog(1n, i));
const alone = (content) => outcomeOf((options) => readTransfers(content, options));

async function helped(content, { partSize = 5000, capacity = 4, isDead = false } = {}) {
  const count = { asked: 0, logsTaken: 0 };
  const helpers = {
    capacity,
    partSize,
    async read(part) {
      count.asked++;
      const result = { transfers: [], logCount: 0, skipped: 0 };
      const extent = readPart(
        structuredClone(part),
        { onSkip: () => result.skipped++ },
        (batch) => {
          result.transfers.push(...batch.transfers);
          result.logCount += batch.logCount;
        },
      );
      return isDead ? undefined : extent && { extent, result };
    },
    accepts({ skipped, logCount }) {
      if (skipped === 0) count.logsTaken += logCount;
      return skipped === 0;
    },
  };
  return { count, outcome: await outcomeOf((options) => readInParts(content, options, helpers)) };
}

test("parts give the transfers, places and errors of one reader, wherever they are cut", async () => {
  const size = fc.integer({ min: 100, max: 1200 });
  const plan = fc.record({ partSize: size, capacity: fc.integer({ min: 1, max: 5 }) });
  let taken = 0;
  const same = fc.asyncProperty(files, size, plan, async (text, chunk, each) => {
    const { count, outcome } = await helped(inChunks(text, chunk), each);
    expect(outcome).toEqual(await alone(text));
    taken += count.logsTaken;
  });
  await fc.assert(same, { seed: 2, numRuns: 600 });
  expect(taken).toBeGreaterThan(500);
});

test.each(["lines", "array", "indented", "one log a line", "batch", "receipt lines", "csv"])(
  "helpers read nearly all of %s",
  async (layout) => {
    const { count, outcome } = await helped(inChunks(LAYOUTS[layout](logs), 3000));
    expect(outcome.error).toBeUndefined();
    expect(count.logsTaken / outcome.logCount).toBeGreaterThan(0.95);
  },
);

test("helpers that never answer lose nothing, and are soon asked no more", async () => {
  const text = LAYOUTS.lines(logs);
  const { count, outcome } = await helped(inChunks(text, 3000), { isDead: true });
  expect(outcome).toEqual(await alone(text));
  expect(count.asked).toBeLessThan(15);
});

test("all that was read before gzip is cut short is given, then the error", async () => {
  const cut = gzipSync(LAYOUTS.lines(logs)).subarray(0, -200);
  const { outcome } = await helped(inChunks(cut, 100));
  expect(outcome.error).toBe("file_error: Cannot read f: the gzip data is cut short.");
  expect(outcome.logCount).toBeGreaterThan(500);
  expect(outcome.transfers).toEqual(
    (await alone(LAYOUTS.lines(logs))).transfers.slice(0, outcome.logCount),
  );
});
