import { reportFailure } from "./failure.js";
import { createProgram } from "./program.js";

// A failed write is reported to its writer, so these events would only repeat it as a crash.
process.stdout.on("error", () => {});
process.stderr.on("error", () => {});

createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    process.exitCode = reportFailure(error);
  });
