import { randomUUID } from "node:crypto";
import {
  constants,
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { isApiError } from "@x/descripex";
import { sleep } from "@x/evm";
import type Libsql from "libsql";
import { type Database, journalError, LOCK_PATIENCE, type Query, type Row } from "./database.js";
import { checkSchema, checkVersion, createSchema } from "./schema.js";

type Driver = typeof Libsql;

// Reading every page of a larger file would slow each payment. SQLite checks those that it reads.
const FULLY_CHECKED_BYTES = 1_000_000;

/** Opens the file. One that is absent is made if `create`, and else stands as an empty journal. */
export async function openSqlite(path: string, create: boolean): Promise<Database> {
  const driver = await loadDriver();
  try {
    if (statSync(path, { throwIfNoEntry: false }) === undefined) {
      if (!create) return await openEmpty(driver, ":memory:");
      await createFile(driver, path);
    }
    return await openFile(driver, path);
  } catch (error) {
    throw translate(error);
  }
}

async function loadDriver(): Promise<Driver> {
  try {
    return (await import("libsql")).default;
  } catch {
    throw journalError("missing_driver", 'needs the package "libsql", built for this system.');
  }
}

// A journal appears whole or not at all, so an empty file is always one that has lost its content.
async function createFile(driver: Driver, path: string): Promise<void> {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  const draft = `${path}.${randomUUID()}.new`;
  try {
    writeFileSync(draft, "", { mode: 0o600 });
    await (await openEmpty(driver, draft)).close();
    try {
      linkSync(draft, path);
    } catch {
      // Another process came first, or the file system has no links.
      if (!existsSync(path)) copyFileSync(draft, path, constants.COPYFILE_EXCL);
    }
  } finally {
    rmSync(draft, { force: true });
  }
}

async function openEmpty(driver: Driver, path: string): Promise<Database> {
  const database = connect(new driver(path));
  await database.transaction(createSchema);
  return database;
}

async function openFile(driver: Driver, path: string): Promise<Database> {
  const stats = statSync(path);
  if (!stats.isFile()) throw journalError("unavailable", "must be a file, but is a folder.");
  if (stats.size === 0) {
    throw journalError("damaged", "is an empty file. If it never held a payment, delete it.");
  }
  const database = connect(new driver(path));
  try {
    await database.transaction(async (query) => {
      const tables = await query("SELECT name FROM sqlite_master WHERE type = 'table'");
      await checkSchema(
        query,
        tables.map(({ name }) => name),
      );
      if (stats.size > FULLY_CHECKED_BYTES) return;
      const [verdict] = await query("SELECT integrity_check FROM pragma_integrity_check(1)");
      if (verdict?.integrity_check !== "ok") throw journalError("damaged", "has a damaged page.");
    });
  } catch (error) {
    await database.close();
    throw error;
  }
  return {
    ...database,
    transaction: (work) =>
      database.transaction(async (query) => {
        checkVersion(await query("SELECT version FROM pay_journal"));
        return work(query);
      }),
  };
}

// The journal keeps SQLite's rollback mode, not WAL: at rest it is one file, so a copy of it is whole.
function connect(connection: Libsql.Database): Database {
  const statements = new Map<string, Libsql.Statement>();

  const query: Query = async (sql, params = []) => {
    try {
      const statement = statements.get(sql) ?? connection.prepare(sql);
      statements.set(sql, statement);
      if (sql.startsWith("SELECT")) return statement.all([...params]) as Row[];
      statement.run([...params]);
      return [];
    } catch (error) {
      statements.delete(sql);
      throw translate(error);
    }
  };

  // SQLite's own wait for a lock would stop the whole process, perhaps with the lock's holder in it.
  async function whenFree(sql: string): Promise<void> {
    const deadline = performance.now() + LOCK_PATIENCE;
    for (let tries = 1; ; tries++) {
      try {
        return void connection.exec(sql);
      } catch (error) {
        if (!isBusy(error) || performance.now() > deadline) throw translate(error);
        await sleep(Math.random() * Math.min(2 * tries, 40));
      }
    }
  }

  return {
    async transaction(work) {
      // EXTRA also syncs the folder, without which a power cut could undo a commit.
      await whenFree("PRAGMA synchronous = EXTRA; PRAGMA fullfsync = ON; BEGIN IMMEDIATE");
      try {
        const result = await work(query);
        await whenFree("COMMIT");
        return result;
      } finally {
        if (connection.inTransaction) connection.exec("ROLLBACK");
      }
    },
    notAscii: (column) => `length(${column}) < length(CAST(${column} AS BLOB))`,
    async close() {
      statements.clear();
      connection.close();
    },
  };
}

function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}

function isBusy(error: unknown): boolean {
  return codeOf(error).startsWith("SQLITE_BUSY");
}

// Only the code is repeated: the messages of the driver and of the system hold the path.
function translate(error: unknown): Error {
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
