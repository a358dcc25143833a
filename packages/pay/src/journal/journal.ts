import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { ApiError } from "@x/descripex";
import type { Database } from "./database.js";
import { openPostgres } from "./postgres.js";
import { type Spellings, spellingsIn } from "./spellings.js";
import { openSqlite } from "./sqlite.js";

/** An open journal. Never ask a node inside a transaction: every other payer waits for it. */
export interface Journal extends Pick<Database, "transaction"> {
  readonly spellings: Spellings;
}

/** Where a journal is. It is a secret: a URL may hold a password. */
export type Location = { readonly url: string } | { readonly path: string };

interface Shared {
  readonly database: Promise<Database>;
  /** Ends when the last transaction that was asked for has ended. */
  queue: Promise<unknown>;
  users: number;
}

// Calls that overlap share one connection, or a busy server would run its database out of them.
const connections = new Map<string, Shared>();

export function readLocation(journal: unknown): Location {
  if (journal === undefined) {
    throw new ApiError(
      "missing_option",
      'The option "journal" is missing. Pass the path of a SQLite file, or a postgres:// URL.',
      { details: { option: "journal" } },
    );
  }
  if (typeof journal === "string") {
    if (/^postgres(ql)?:\/\//i.test(journal)) return { url: journal };
    // Taken for a path, a mistyped URL would start an empty journal that is named after a password.
    const isNoPath = /^\s*$|^:memory:$|^(file|postgres(ql)?):|:\/\/|\0/i.test(journal);
    if (!isNoPath) return { path: resolve(journal) };
  }
  throw new ApiError(
    "invalid_option",
    'The option "journal" must be the path of a SQLite file, or a postgres:// URL.',
    { details: { option: "journal" } },
  );
}

/** Opens a journal for the length of `work`. Without `create`, an absent file is not made. */
export async function withJournal<Result>(
  location: Location,
  create: boolean,
  work: (journal: Journal) => Promise<Result>,
): Promise<Result> {
  const key = "url" in location ? location.url : location.path;
  const isStandIn = "path" in location && !create && !existsSync(key);
  const shared = (isStandIn ? undefined : connections.get(key)) ?? {
    database: "url" in location ? openPostgres(key) : openSqlite(key, !isStandIn),
    queue: Promise.resolve(),
    users: 0,
  };
  if (!isStandIn) connections.set(key, shared);
  shared.users++;
  let database: Database | undefined;
  try {
    const opened = await shared.database;
    database = opened;
    return await work({
      spellings: spellingsIn(opened, key),
      transaction(steps) {
        const result = shared.queue.then(() => opened.transaction(steps));
        shared.queue = result.catch(() => {});
        return result;
      },
    });
  } finally {
    if (--shared.users === 0) {
      if (connections.get(key) === shared) connections.delete(key);
      await shared.queue;
      await database?.close();
    }
  }
}
