import { readFileSync } from "node:fs";
import { compileYul } from "@x/devnet";
import { expect, test } from "vitest";
import { TRANSFER_PROBE_CODE } from "./transfer-probe.js";

test("the probe's code is its source, compiled", () => {
  const source = readFileSync(new URL("transfer-probe.yul", import.meta.url), "utf8");
  expect(TRANSFER_PROBE_CODE).toBe(compileYul(source));
});
