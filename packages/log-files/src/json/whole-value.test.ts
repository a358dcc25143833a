import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { files, inChunks, LAYOUTS, outcomeOf } from "../../test/files.js";
import { transferLog } from "../../test/logs.js";
import { readTransfers } from "../read-logs.js";
import { TokenReader } from "./token-reader.js";
import { nextWholeValue } from "./whole-value.js";

vi.mock("./whole-value.js", { spy: true });

const read = (content) => outcomeOf((options) => readTransfers(content, options));

async function byTokens(text) {
  vi.mocked(nextWholeValue).mockReturnValue(undefined);
  const outcome = await read(text);
  vi.mocked(nextWholeValue).mockReset();
  return outcome;
}

test("whole values give the transfers, places and errors that tokens give", async () => {
  const same = fc.asyncProperty(files, fc.integer({ min: 40, max: 4000 }), async (text, size) => {
    expect(await read(inChunks(text, size))).toEqual(await byTokens(text));
  });
  await fc.assert(same, { seed: 1, numRuns: 600 });
});

test("a log in a list is held to the limit on depth either way", async () => {
  for (const depth of [62, 63]) {
    const deep = { ...transferLog(1n), note: JSON.parse("[".repeat(depth) + "]".repeat(depth)) };
    const text = JSON.stringify([transferLog(1n), deep]);
    expect(await read(text)).toEqual(await byTokens(text));
    expect((await read(text)).logCount).toBe(depth === 62 ? 2 : 1);
  }
});

test.each(["lines", "array", "indented", "batch", "receipt lines"])(
  "as %s, hardly a log is read by tokens",
  async (layout) => {
    const write = vi.spyOn(TokenReader.prototype, "write");
    const text = LAYOUTS[layout](Array(1000).fill(transferLog(1n)));
    expect((await read(text)).error).toBeUndefined();
    const byToken = write.mock.calls.reduce((sum, [piece]) => sum + piece.length, 0);
    write.mockRestore();
    expect(byToken / text.length).toBeLessThan(0.01);
  },
);
