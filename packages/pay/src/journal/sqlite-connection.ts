import { isApiError } from "@x/descripex";
import { sleep } from "@x/evm";
import type Libsql from "libsql";
import {
  codeOf,
  type Database,
  journalError,
  LOCK_PATIENCE,
  type Query,
  type Row,
} from "./database.js";

// libsql's close() frees a connection, and its file, only once each of its statements is collected as
// garbage. So a connection is to an empty database in memory, and the file is attached to it as
// "journal": DETACH closes a file at once. One connection is kept for the next call.

export type Driver = typeof Libsql;

interface Connection {
  readonly handle: Libsql.Database;
  readonly statements: Map<string, Libsql.Statement>;
}

let spare: Connection | undefined;

// Other statements find the attached tables by their names alone.
const CREATION = /^CREATE (TABLE|INDEX|UNIQUE INDEX) /;

/** The journal keeps SQLite's rollback mode, not WAL: at rest it is one file, so a copy of it is whole. */
export async function connect(driver: Driver, path: string): Promise<Database> {
  const connection = spare ?? { handle: new driver(":memory:"), statements: new Map() };
  spare = undefined;
  const { handle, statements } = connection;
  try {
    await whenFree(handle, `ATTACH '${path.replaceAll("'", "''")}' AS journal`);
  } catch (error) {
    handle.close();
    throw error;
  }

  const query: Query = async (sql, params = []) => {
    try {
      const statement = statements.get(sql) ?? handle.prepare(sql.replace(CREATION, "$&journal."));
      statements.set(sql, statement);
      if (sql.startsWith("SELECT")) return statement.all([...params]) as Row[];
      statement.run([...params]);
      return [];
    } catch (error) {
      statements.delete(sql);
      throw translate(error);
    }
  };

  return {
    async transaction(work) {
      // EXTRA also syncs the folder, without which a power cut could undo a commit.
      const durably = "PRAGMA journal.synchronous = EXTRA; PRAGMA fullfsync = ON";
      await whenFree(handle, `${durably}; BEGIN IMMEDIATE`);
      try {
        const result = await work(query);
        await whenFree(handle, "COMMIT");
        return result;
      } finally {
        if (handle.inTransaction) handle.exec("ROLLBACK");
      }
    },
    notAscii: (column) => `length(${column}) < length(CAST(${column} AS BLOB))`,
    hasNone: (column) => `${column} NOT GLOB '*[' || ? || ']*'`,
    async close() {
      try {
        handle.exec("DETACH journal");
        spare ??= connection;
      } catch {
        // Every commit is on disk, so a file that stays open a little longer is no reason to fail.
      }
      if (spare !== connection) handle.close();
    },
  };
}

// SQLite's own wait for a lock would stop the whole process, perhaps with the lock's holder in it.
async function whenFree(handle: Libsql.Database, sql: string): Promise<void> {
  const deadline = performance.now() + LOCK_PATIENCE;
  for (let tries = 1; ; tries++) {
    try {
      return void handle.exec(sql);
    } catch (error) {
      if (!isBusy(error) || performance.now() > deadline) throw translate(error);
      await sleep(Math.random() * Math.min(2 * tries, 40));
    }
  }
}

function isBusy(error: unknown): boolean {
  return codeOf(error).startsWith("SQLITE_BUSY");
}

/** Only the code is repeated: the messages of the driver and of the system hold the path. */
export function translate(error: unknown): Error {
  if (isApiError(error)) return error;
  const code = codeOf(error);
  if (isBusy(error)) return journalError("busy", "stayed locked by another process.");
  if (/^SQLITE_(CORRUPT|NOTADB|ERROR|CONSTRAINT)/.test(code)) {
    return journalError("damaged", `is damaged, or is another kind of file (${code}).`);
  }
  const why = code === "" ? "" : ` (${code})`;
  return journalError(
    "unavailable",
    `cannot be read or written${why}. Check its path, its permissions and the disk's free space.`,
  );
}
