import { parseArgs } from "node:util";
import * as library from "@x/pay";
import { databases } from "../journals.js";
import { runSchedule } from "./schedule.js";
import { startWorld } from "./world.js";

// pnpm soak [--from SEED] [--count N]. A seed also decides its database and its kind of workers.

const { values } = parseArgs({
  options: { from: { type: "string", default: "1" }, count: { type: "string", default: "2000" } },
});
const [from, total] = [Number(values.from), Number(values.count)];
if (![from, total].every((value) => Number.isSafeInteger(value) && value > 0)) {
  console.error("--from and --count must be whole numbers above zero.");
  process.exit(2);
}

const [sqlite, postgres] = databases();
if (postgres.isMissing) console.log("ONCHAIN_TEST_POSTGRES is not set, so all run on SQLite.");
const counts = new Map();
const count = (what, times = 1) => counts.set(what, (counts.get(what) ?? 0) + times);
const failed = [];
let world = await startWorld();
try {
  for (let seed = from; seed < from + total; seed++) {
    const database = seed % 8 === 0 && !postgres.isMissing ? postgres : sqlite;
    const processes = seed % 100 === 0;
    count(`schedules on ${database.name}`);
    if (processes) count("schedules with eight processes");
    try {
      await runSchedule({ library, world, database, seed, processes, count });
    } catch (error) {
      failed.push(seed);
      console.log(
        `Seed ${seed} FAILED: ${error.code === "ERR_ASSERTION" ? error.message : error.stack}`,
      );
    }
    if (seed % 100 === 0) {
      console.log(`${seed - from + 1} of ${total} done, ${failed.length} failed`);
      // anvil keeps the states of blocks that were undone.
      await world.stop();
      world = await startWorld();
    }
  }
} finally {
  await Promise.all([world.stop(), sqlite.close(), postgres.close()]);
}

console.log("\n| What happened | Times |\n| --- | ---: |");
for (const [what, times] of [...counts].sort()) console.log(`| ${what} | ${times} |`);
console.log(
  `\n${total} schedules, ${failed.length} failed${failed.length > 0 ? `: ${failed}` : "."}`,
);
process.exitCode = failed.length > 0 ? 1 : 0;
