import { test } from "vitest";
import { modelRuns } from "./model-run.js";

test("in 1,000 more seeded runs, a watch always holds one real chain", { timeout: 1_800_000 }, () =>
  modelRuns(1000, 1000),
);
