import { type FunctionSummary, onchain } from "@x/onchain";
import { heading, table } from "./print.js";

const QUESTION = "why did my transaction fail";

/** Asks the library about itself: its modules, one module's functions, and a question in words. */
export function discover(): void {
  heading("1. What is here?  onchain.describe()");
  table(
    onchain
      .describe()
      .map(({ shortName, description }) => [
        shortName,
        `${functionsOf(shortName).length} functions`,
        description ?? "",
      ]),
  );

  heading('2. What can it tell me about an account?  onchain.describe("wallet")');
  table(functionsOf("wallet").map(({ name, description }) => [name, description ?? ""]));

  heading(`3. Which function do I need?  onchain.search("${QUESTION}")`);
  table(onchain.search(QUESTION, { limit: 1 }).map(({ signature }) => [signature]));
}

// Most functions have a twin, such as tryHistory, that returns its error instead of throwing it.
function functionsOf(module: string): FunctionSummary[] {
  return onchain.describe(module).filter(({ name }) => !/^try[A-Z]/.test(name));
}
