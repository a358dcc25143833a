import { parseArgs } from "node:util";

export const USAGE = `Usage: descripex-serve PACKAGE... [options]

Serves the functions of installed packages over MCP, on standard input and output.
The agent runs their code with your rights. PACKAGE is what you would import, or a folder.

  --only NAMES     Offer only these, such as addDays,ox.Hex,'format*'. May be repeated
  --except NAMES   Offer all but these. It wins over --only
  --flat           One tool for each function, in place of describe, search and call
  --from FOLDER    Where the packages are installed. The default is the current folder
  --no-cache       Read the packages' types again

Exits 1 if a package cannot be served, and 2 on wrong usage.`;

/** What the user asked to serve. */
export interface Request {
  readonly packages: readonly string[];
  readonly only: readonly string[];
  readonly except: readonly string[];
  readonly flat: boolean;
  readonly from: string;
  readonly useCache: boolean;
}

/** A mistake in the command line. */
export class UsageError extends Error {}

const OPTIONS = {
  only: { type: "string", multiple: true },
  except: { type: "string", multiple: true },
  flat: { type: "boolean" },
  from: { type: "string" },
  "no-cache": { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

export function readRequest(args: string[]): Request | "help" | "version" {
  const { values, positionals } = parse(args);
  if (values.help) return "help";
  if (values.version) return "version";
  if (positionals.length === 0) throw new UsageError("Name a package.");
  return {
    packages: [...new Set(positionals)],
    only: namesOf("--only", values.only),
    except: namesOf("--except", values.except),
    flat: values.flat ?? false,
    from: values.from ?? ".",
    useCache: !values["no-cache"],
  };
}

function parse(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // Node goes on to explain `--`, which is no help here.
    throw new UsageError((error as Error).message.replace(/\. To specify a positional.*/s, "."));
  }
}

function namesOf(flag: string, lists: readonly string[] = []): string[] {
  const names = lists.flatMap((list) => list.split(",")).map((name) => name.trim());
  // An unset shell variable must not turn "only these" into "all".
  if (names.includes("")) throw new UsageError(`${flag} has an empty name.`);
  return names;
}
