// The last line of `.ci/run`. Its arguments name the steps that failed.
import { countTests } from "./count-tests.js";

const { passed, failed, skipped } = countTests(process.cwd());
const steps = process.argv.slice(2);
// A failed test step is in the count already, unless it failed outside any test.
const isCounted = (step: string): boolean =>
  failed > 0 && ["test", "slow", "rehearsal"].includes(step);
const total = failed + steps.filter((step) => !isCounted(step)).length;
if (steps.length > 0) console.log(`Failed steps: ${steps.join(", ")}`);
console.log(`${passed} passed, ${total} failed${skipped > 0 ? `, ${skipped} skipped` : ""}`);
process.exitCode = total > 0 ? 1 : 0;
