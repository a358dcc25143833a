import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { inChunks } from "../../test/files.js";
import { decodeText } from "./decode-text.js";
import { unwrapText } from "./unwrap-text.js";

async function joined(pieces) {
  let text = "";
  for await (const piece of pieces) text += piece;
  return text;
}

afterEach(() => vi.restoreAllMocks());

test("UTF-8 in chunks, whole or damaged, is what one decoding gives", async () => {
  const bits = [..."a€é😀\uFEFF"].map((char) => Buffer.from(char));
  const broken = [[0xe2], [0x82], [0xf0, 0x9f], [0xff]].map((bytes) => Buffer.from(bytes));
  const runs = fc.array(fc.constantFrom(bits[0], bits[0], ...bits, ...broken), { maxLength: 12 });
  const sizes = fc.integer({ min: 1, max: 6 });
  const same = fc.asyncProperty(runs, sizes, fc.boolean(), async (some, size, fatal) => {
    const bytes = Buffer.concat([Buffer.from("ab"), ...some]);
    const plain = async () => new TextDecoder("utf-8", { fatal }).decode(bytes);
    const ours = joined(decodeText(inChunks(bytes, size), "f", fatal));
    expect(await ours.catch(({ code }) => code)).toBe(await plain().catch(({ code }) => code));
  });
  await fc.assert(same, { seed: 1, numRuns: 1000 });
});

test("fences go, wherever the pieces end, and other backticks stay", async () => {
  const texts = fc.string({ unit: fc.constantFrom("```", "`", "\n", "a", " "), maxLength: 12 });
  const same = fc.asyncProperty(texts, fc.integer({ min: 1, max: 9 }), async (text, size) => {
    const pieces = unwrapText(decodeText(inChunks(`-\n${text}`, size), "f"));
    expect(await joined(pieces)).toBe(`-\n${text}`.replace(/^```\w*$/gm, ""));
  });
  await fc.assert(same, { seed: 1, numRuns: 1000 });
});

test("gzip files joined end to end are read to the end", async () => {
  const both = Buffer.concat([gzipSync("one "), gzipSync("two")]);
  expect(await joined(decodeText(both, "f"))).toBe("one two");
});

describe.each(["Node's zlib", "DecompressionStream"])("with %s", (way) => {
  const zipped = gzipSync("logs ".repeat(1000));
  const read = (content) => {
    if (way !== "Node's zlib") vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
    return joined(decodeText(content, "f"));
  };

  test("gzip is unpacked", async () => {
    expect(await read(inChunks(zipped, 7))).toBe("logs ".repeat(1000));
  });

  test("gzip that is cut short or damaged is a file_error", async () => {
    for (const bytes of [zipped.subarray(0, -3), zipped.with(zipped.length - 6, 0)]) {
      await expect(read(bytes)).rejects.toMatchObject({ code: "file_error" });
    }
  });

  test("a fault of the source is passed on", async () => {
    async function* failing() {
      yield zipped.subarray(0, 20);
      throw new Error("the disk is gone");
    }
    await expect(read(failing())).rejects.toThrow("the disk is gone");
  });
});
