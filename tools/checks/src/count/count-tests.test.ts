import { expect, test } from "vitest";
import { scratch } from "../../test/scratch.js";
import { countTests } from "./count-tests.js";

const file = (status, ...tests) => ({
  status,
  assertionResults: tests.map((each) => ({ status: each })),
});

test("failed tests, files that did not load and packages that did not run all count", () => {
  const root = scratch({
    "packages/a/package.json": { scripts: { test: "vitest" } },
    "packages/a/.reports/vitest.json": {
      success: false,
      testResults: [
        file("passed", "passed", "skipped"),
        file("failed", "passed", "failed", "failed"),
        file("failed"),
      ],
    },
    "packages/a/.reports/slow.json": { success: true, testResults: [file("passed", "passed")] },
    "packages/never-ran/package.json": { scripts: { test: "vitest" } },
    "packages/no-tests/package.json": {},
  });
  expect(countTests(root)).toEqual({ passed: 3, failed: 5, skipped: 1 });
});

test("the rehearsal's tests count too", () => {
  const root = scratch({
    "tools/a/package.json": { scripts: { rehearse: "vitest" } },
    "tools/a/.reports/rehearsal.json": {
      success: false,
      testResults: [file("failed", "passed", "failed")],
    },
  });
  expect(countTests(root)).toEqual({ passed: 1, failed: 1, skipped: 0 });
});
