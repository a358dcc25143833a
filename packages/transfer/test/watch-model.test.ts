import { test } from "vitest";
import { modelRuns } from "./model-run.js";

test("in 50 seeded runs with forks, lag, outages and restarts, a watch always holds one real chain", () =>
  modelRuns(1, 50));
