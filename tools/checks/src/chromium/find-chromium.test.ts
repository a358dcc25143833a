import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { findChromium, hasChromium } from "./find-chromium.js";

const folder = mkdtempSync(join(tmpdir(), "chromium-"));
const [onPath, own, absent] = ["google-chrome", "own", "absent"].map((name) => join(folder, name));
for (const file of [onPath, own]) writeFileSync(file, "");
afterAll(() => rmSync(folder, { recursive: true }));

test("looks in every folder of PATH", () => {
  expect(findChromium({ PATH: [absent, folder].join(delimiter) })).toBe(onPath);
});

test("CHROMIUM_PATH wins, and a wrong one is an error", () => {
  expect(findChromium({ PATH: folder, CHROMIUM_PATH: own })).toBe(own);
  expect(() => findChromium({ PATH: folder, CHROMIUM_PATH: absent })).toThrow("is no file");
});

test("without a browser, tests are skipped with a message, but fail in CI", () => {
  const write = vi.spyOn(process.stderr, "write").mockReturnValueOnce(true);
  expect(hasChromium({ PATH: absent })).toBe(false);
  expect(write).toHaveBeenCalledWith(expect.stringContaining("Skipping the browser tests"));
  expect(() => hasChromium({ PATH: absent, CI: "1" })).toThrow("No Chromium");
});
