import { afterAll, beforeAll, describe, test } from "vitest";
import * as library from "../src/index.js";
import { databases } from "./journals.js";
import { runSchedule } from "./schedules/schedule.js";
import { startWorld } from "./schedules/world.js";

let world;
beforeAll(async () => {
  world = await startWorld();
});
afterAll(() => world.stop());

for (const [index, database] of databases().entries()) {
  describe.skipIf(database.isMissing)(`on ${database.name}`, () => {
    afterAll(() => database.close());
    const run = (seed, processes) =>
      runSchedule({ library, world, database, seed, processes, count() {} });
    const seeds = Array.from({ length: index === 0 ? 40 : 10 }, (_, n) => 12 + 40 * index + n);

    test.each(seeds)("schedule %i pays each paid id once, within the limits", (seed) =>
      run(seed, false),
    );

    test("eight processes, some of them killed, share one journal", { timeout: 600_000 }, () =>
      run(100 * (index + 1), true),
    );
  });
}
