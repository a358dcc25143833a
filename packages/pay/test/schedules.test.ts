import { afterAll, beforeAll, describe, test } from "vitest";
import * as library from "../src/index.js";
import { databases } from "./journals.js";
import { runSchedule } from "./schedules/schedule.js";
import { startWorld } from "./schedules/world.js";

// The judge, which asserts, is in schedules/judge.js. `pnpm soak` runs many more seeds.

let world;
beforeAll(async () => {
  world = await startWorld();
});
afterAll(() => world.stop());

for (const [index, database] of databases().entries()) {
  describe.skipIf(database.isMissing)(`on ${database.name}`, () => {
    afterAll(() => database.close());
    const seeds = index === 0 ? [1, 2, 3, 4, 5, 6, 7, 9, 10, 11] : [8, 16, 24];

    test.each(seeds)("schedule %i pays each paid id once, within the limits", (seed) =>
      runSchedule({ library, world, database, seed, count() {} }),
    );
  });
}
