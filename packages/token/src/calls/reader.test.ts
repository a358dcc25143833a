import { readFileSync } from "node:fs";
import { compileYul } from "@x/devnet";
import { expect, test } from "vitest";
import { decodeAnswers, READER_CODE } from "./reader.js";

test("the reader's code is its source, compiled", () => {
  expect(READER_CODE).toBe(
    compileYul(readFileSync(new URL("reader.yul", import.meta.url), "utf8")),
  );
});

test.each(["0x", "0x01", "0x00ffff", "0x010020ab", "0x01ff", "0x01ffffffffffff"])(
  "%s is not taken for the answers to two calls",
  (output) => expect(decodeAnswers(output, 2)).toBeNull(),
);
