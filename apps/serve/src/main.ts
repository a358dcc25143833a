import { createRequire } from "node:module";
import { report } from "./report.js";
import { readRequest, USAGE, UsageError } from "./request.js";

/** Runs the command. On a failure it ends the process, which an imported package may hold open. */
export async function main(args: string[]): Promise<void> {
  const { version }: { version: string } = createRequire(import.meta.url)("../package.json");
  // Taken now, since process.exit will blame a package once any is loaded.
  const exit = process.exit.bind(process);
  try {
    const request = readRequest(args);
    if (typeof request === "string") {
      console.log(request === "help" ? USAGE : version);
      return;
    }
    const { serve } = await import("./serve.js");
    await serve(request, version);
  } catch (error) {
    const isMisuse = error instanceof UsageError;
    report(error instanceof Error ? error.message : String(error));
    process.stderr.write(isMisuse ? `\n${USAGE}\n` : "", () => exit(isMisuse ? 2 : 1));
  }
}
