import type { Library } from "@x/discoverable";
import { type Request, UsageError } from "./request.js";

/** A function, by its module's full name and its own. */
interface Named {
  readonly module: string;
  readonly name: string;
}

/** Gives the test of whether a function is offered. A name that matches nothing is refused. */
export function selection(
  library: Library,
  { only, except }: Pick<Request, "only" | "except">,
): (fn: Named) => boolean {
  const all = library.modules.flatMap(({ name: module, functions }) =>
    Object.keys(functions).map((name) => ({ module, name })),
  );
  const matchersOf = (flag: string, patterns: readonly string[]): ((fn: Named) => boolean)[] =>
    patterns.map((pattern) => {
      const matches = matcher(pattern);
      if (all.some(matches)) return matches;
      // A misspelt --except would leave on offer what the user meant to hold back.
      const [near] = library.search(pattern, { limit: 1 });
      const advice = near ? ` Did you mean "${near.module}.${near.name}"?` : "";
      throw new UsageError(`${flag} ${JSON.stringify(pattern)} matches no function.${advice}`);
    });
  const [wanted, unwanted] = [matchersOf("--only", only), matchersOf("--except", except)];
  const isOffered = (fn: Named): boolean =>
    (wanted.length === 0 || wanted.some((matches) => matches(fn))) &&
    !unwanted.some((matches) => matches(fn));
  if (!all.some(isOffered)) throw new UsageError("--only and --except leave no function.");
  return isOffered;
}

/** A pattern matches whole steps of `ox.Hex.from`: `from`, `Hex`, `Hex.from`, `ox` or `fr*`. */
function matcher(pattern: string): (fn: Named) => boolean {
  const source = pattern.replace(/[\\^$.+?()[\]{}|]/g, "\\$&").replace(/\*+/g, "[^.]*");
  const steps = new RegExp(`(^|\\.)${source}($|\\.)`);
  return ({ module, name }) => steps.test(`${module}.${name}`);
}
