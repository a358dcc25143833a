import type pg from "pg";
import { type Database, journalError, LOCK_PATIENCE, type Query, type Row } from "./database.js";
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
  let client: pg.Client | undefined;

  async function connect(): Promise<pg.Client> {
    try {
      const fresh = new driver.Client({
        connectionString: url,
        connectionTimeoutMillis: 30_000,
        query_timeout: LOCK_PATIENCE + 30_000,
        keepAlive: true,
      });
      // Without a listener, a connection that breaks while idle would end the process.
      fresh.on("error", () => {});
      await fresh.connect();
      return fresh;
    } catch (error) {
      throw translate(error);
    }
  }

  async function close(): Promise<void> {
    const last = client;
    client = undefined;
    await last?.end().catch(() => {});
  }

  const query: Query = async (sql, params = []) => {
    client ??= await connect();
    let count = 0;
    const numbered = sql.replaceAll("?", () => `$${++count}`);
    try {
      return (await client.query<Row>(numbered, [...params])).rows;
    } catch (error) {
      throw translate(error);
    }
  };

  async function begin(): Promise<void> {
    if (client !== undefined) {
      try {
        return void (await query(BEGIN));
      } catch {
        // The server ended the connection while we waited for a block. Nothing was under way.
        await close();
      }
    }
    await query(BEGIN);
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

  await transaction(() => prepare(query));
  return {
    close,
    notAscii: (column) => `${column} COLLATE "C" ~ '[^ -~]'`,
    transaction: (work) =>
      transaction(async () => {
        checkVersion(await query("SELECT version FROM pay_journal FOR UPDATE"));
        return work(query);
      }),
  };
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

// By the codes in PostgreSQL's manual, appendix A. Its messages may quote the URL's parts.
const PROBLEMS: Readonly<Record<string, string>> = {
  "28000": "the server does not admit this user",
  "28P01": "the password is wrong",
  "3D000": "its database does not exist",
  "3F000": "its schema does not exist",
  "25006": "the server is read-only",
  "42501": "this user lacks a privilege",
  "53100": "the server's disk is full",
  "53300": "the server has too many connections",
  ERR_INVALID_URL: "its URL is malformed",
};

function translate(error: unknown): Error {
  const code = error instanceof Error && "code" in error ? String(error.code) : "";
  if (code === "55P03") return journalError("busy", "stayed locked by another process.");
  if (/^(42P01|42703|XX001|XX002|23...)$/.test(code)) {
    return journalError("damaged", `is damaged (PostgreSQL's code ${code}).`);
  }
  const problem = PROBLEMS[code] ?? "the server could not be reached, or broke off";
  return journalError("unavailable", `cannot be used: ${problem}${code && ` (${code})`}.`);
}
