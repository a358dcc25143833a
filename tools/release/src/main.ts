// `pnpm release STEP`. docs/releasing.md says what each step is for.
import { ExecaError } from "execa";
import { baseline, build, check, pack, publish, Refusal, version } from "./steps.js";

const STEPS = new Map(Object.entries({ check, baseline, version, publish, pack }));

const [name = "", ...rest] = process.argv.slice(2);
const step = STEPS.get(name);
// An ignored `--dry-run` would publish.
if (step === undefined || rest.length > 0) {
  console.error(`Usage: pnpm release ${[...STEPS.keys()].join("|")}`);
  process.exit(2);
}

try {
  await build(process.cwd());
  await step(process.cwd());
} catch (error) {
  if (!(error instanceof Refusal || error instanceof ExecaError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
