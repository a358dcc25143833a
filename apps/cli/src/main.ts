import { reportFailure } from "./failure.js";
import { createProgram } from "./program.js";
import { useProxies } from "./proxy/use-proxies.js";

// A failed write is reported to its writer, so these events would only repeat it as a crash.
process.stdout.on("error", () => {});
process.stderr.on("error", () => {});

useProxies();
createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    process.exitCode = reportFailure(error);
  });
