import type pg from "pg";
import { type Database, journalError, LOCK_PATIENCE, type Query, type Row } from "./database.js";
import { type Connection, connect } from "./postgres-connection.js";
import { translate } from "./postgres-errors.js";
import { checkSchema, checkVersion, createSchema, TABLES } from "./schema.js";

// Any number that other programs are unlikely to lock: "x/pay" in ASCII.
const CREATION_LOCK = 0x78_2f_70_61_79;

// Each statement must see what the lock's last holder wrote, a commit must reach the disk, and a
// worker that freezes with the lock must lose it. A server's defaults may promise none of these.
const BEGIN = `BEGIN ISOLATION LEVEL READ COMMITTED;
  SET LOCAL lock_timeout = ${LOCK_PATIENCE};
  SET LOCAL idle_in_transaction_session_timeout = ${LOCK_PATIENCE / 2};
  SELECT set_config('synchronous_commit', 'on', true)
    WHERE current_setting('synchronous_commit') = 'off'`;

/** Opens the journal in the connection's schema, and makes its tables if none of them is there. */
export async function openPostgres(url: string): Promise<Database> {
  const driver = await loadDriver();
  let connection: Connection | undefined;

  async function close(): Promise<void> {
    const last = connection;
    connection = undefined;
    await last?.client.end().catch(() => {});
  }

  const query: Query = async (sql, params = []) => {
    connection ??= await connect(driver, url);
    let count = 0;
    const numbered = sql.replaceAll("?", () => `$${++count}`);
    try {
      return (await connection.client.query<Row>(numbered, [...params])).rows;
    } catch (error) {
      throw translate(error);
    }
  };

  async function begin(): Promise<void> {
    if (connection !== undefined) {
      try {
        return void (await query(BEGIN));
      } catch {
        // The server ended the connection while we waited for a block. Nothing was under way.
        await close();
      }
    }
    await query(BEGIN);
  }

  // For this transaction alone: a pooler may give the next one to another session of the server's.
  async function applySettings(): Promise<void> {
    for (const setting of connection?.settings ?? []) {
      await query("SELECT set_config(?, ?, true)", setting);
    }
  }

  async function transaction<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      await begin();
      const result = await work();
      await query("COMMIT");
      return result;
    } catch (error) {
      // Ending the connection rolls back, whatever state it is in.
      await close();
      throw error;
    }
  }

  await transaction(async () => {
    const mayBeIgnored = connection?.sentOptions && connection.settings.size > 0;
    const usual = mayBeIgnored ? await findJournal(query) : null;
    await applySettings();
    if (usual !== null && usual !== (await findJournal(query))) throw ignoredSchema();
    await prepare(query);
  });
  return {
    close,
    notAscii: (column) => `${column} COLLATE "C" ~ '[^ -~]'`,
    hasNone: (column) => `${column} COLLATE "C" !~ ('[' || ? || ']')`,
    transaction: (work) =>
      transaction(async () => {
        await applySettings();
        checkVersion(await query("SELECT version FROM pay_journal FOR UPDATE"));
        return work(query);
      }),
  };
}

async function findJournal(query: Query): Promise<unknown> {
  const [found] = await query("SELECT to_regclass('pay_journal')::oid AS oid");
  return found?.oid ?? null;
}

// An earlier release, given this URL, paid from the journal that the pooler led it to.
function ignoredSchema(): Error {
  return journalError(
    "unavailable",
    "cannot be used: a pooler ignores the URL's search_path, and its usual schema holds another journal, which this URL may have written. To go on with that one, remove the search_path. To use the schema that you named, take options out of the pooler's ignore_startup_parameters.",
  );
}

async function prepare(query: Query): Promise<void> {
  await query(`SELECT pg_advisory_xact_lock(${CREATION_LOCK})`);
  const found = await query(
    `SELECT tablename FROM pg_tables
     WHERE schemaname = ANY (current_schemas(false)) AND tablename IN (?, ?, ?, ?)`,
    TABLES,
  );
  const tables = found.map(({ tablename }) => tablename);
  await (tables.length === 0 ? createSchema(query) : checkSchema(query, tables));
}

async function loadDriver(): Promise<typeof pg> {
  try {
    return (await import("pg")).default;
  } catch {
    throw journalError("missing_driver", 'is in PostgreSQL, which needs the package "pg".');
  }
}
