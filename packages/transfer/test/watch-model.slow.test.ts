import { test } from "vitest";
import { modelRuns } from "./model-run.js";

const runs = Number(process.env.WATCH_RUNS ?? 1000);

test(`in ${runs} more seeded runs, a watch always holds one real chain`, {
  timeout: 1800 * runs,
}, async () => {
  console.log(await modelRuns(1000, runs));
});
