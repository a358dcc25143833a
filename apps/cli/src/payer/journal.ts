import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";
import { usageError } from "../failure.js";
import type { PayerFlags } from "../options/payer.js";

const DATABASE_URL = /^[a-z][a-z\d+]+:\/\//i;
// Taken for a path, a mistyped URL would start an empty journal that is named after a password.
const NO_PATH =
  /:\/\/|^\W*(file|sqlite|postgres(ql)?):|^postgres(ql)?\/\/|^:memory:$|(^|\s)(host|dbname|password)=|^["']|^\s|\s$/i;

/** The journal that the user named, or the one in their own data folder. */
export function chooseJournal(flags: Pick<PayerFlags, "journal">): string {
  const named = flags.journal ?? process.env.ONCHAIN_JOURNAL;
  if (named === undefined) return join(dataFolder(), "onchain", "payments.db");
  const source = flags.journal === undefined ? "ONCHAIN_JOURNAL" : "--journal";
  // An empty one is most often an unset variable in a script, and another journal would pay again.
  if (named.trim() === "") throw usageError(`${source} is empty. Name a file.`);
  if (DATABASE_URL.test(named)) return named;
  if (NO_PATH.test(named)) {
    throw usageError(
      `${source} must be a file's path, or a URL that starts with postgres://, with no quotes or spaces around it.`,
    );
  }
  // An MCP client starts us without a shell, so nothing else expands the tilde.
  return resolve(named.replace(/^~(?=[/\\])/, homedir));
}

/** A journal as it may be shown: a database's URL may hold a password. */
export function journalLabel(journal: string): string {
  return DATABASE_URL.test(journal) ? "a PostgreSQL database" : journal;
}

function dataFolder(): string {
  const { LOCALAPPDATA, XDG_DATA_HOME = "" } = process.env;
  if (process.platform === "win32") return LOCALAPPDATA || join(homedir(), "AppData", "Local");
  if (process.platform === "darwin") return join(homedir(), "Library", "Application Support");
  return isAbsolute(XDG_DATA_HOME) ? XDG_DATA_HOME : join(homedir(), ".local", "share");
}
