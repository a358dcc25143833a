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
import { type Database, journalError } from "./database.js";
import { checkSchema, checkVersion, createSchema } from "./schema.js";
import { connect, type Driver, translate } from "./sqlite-connection.js";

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
  const database = await connect(driver, path);
  try {
    await database.transaction(createSchema);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}

async function openFile(driver: Driver, path: string): Promise<Database> {
  const stats = statSync(path);
  if (!stats.isFile()) throw journalError("unavailable", "must be a file, but is a folder.");
  if (stats.size === 0) {
    throw journalError("damaged", "is an empty file. If it never held a payment, delete it.");
  }
  const database = await connect(driver, path);
  try {
    await database.transaction(async (query) => {
      const tables = await query("SELECT name FROM journal.sqlite_master WHERE type = 'table'");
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
