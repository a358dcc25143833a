import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Libsql from "libsql";
import pg from "pg";

// Fresh journals on each database, and a way to reach into one as its owner could.

const SERVER = process.env.ONCHAIN_TEST_POSTGRES;

function sqlite() {
  let folder;
  let count = 0;
  return {
    name: "SQLite",
    isMissing: false,
    async fresh() {
      folder ??= mkdtempSync(join(tmpdir(), "pay-"));
      return join(folder, `${count++}.db`);
    },
    async sql(journal, statement) {
      const database = new Libsql(journal, { timeout: 60_000 });
      try {
        if (statement.startsWith("SELECT")) return database.prepare(statement).all();
        database.exec(statement);
        return [];
      } finally {
        database.close();
      }
    },
    discard: async (journal) => rmSync(journal, { force: true }),
    async close() {
      if (folder !== undefined) rmSync(folder, { recursive: true, force: true });
      folder = undefined;
    },
  };
}

function postgres() {
  const database = `pay_${randomBytes(6).toString("hex")}`;
  let isCreated = false;
  let count = 0;
  const sql = async (url, statement) => {
    const client = new pg.Client(url);
    await client.connect();
    try {
      return (await client.query(statement)).rows;
    } finally {
      await client.end();
    }
  };
  return {
    name: SERVER ? "PostgreSQL" : "PostgreSQL (skipped: ONCHAIN_TEST_POSTGRES is not set)",
    isMissing: !SERVER,
    // A schema is much cheaper to make than a database.
    async fresh() {
      if (!isCreated) await sql(SERVER, `CREATE DATABASE ${database}`);
      isCreated = true;
      const schema = `journal_${count++}`;
      const url = new URL(SERVER);
      url.pathname = `/${database}`;
      url.searchParams.set("options", `-csearch_path=${schema}`);
      await sql(url.href, `CREATE SCHEMA ${schema}`);
      return url.href;
    },
    sql,
    discard: (journal) => sql(journal, `DROP SCHEMA ${/journal_\d+/.exec(journal)[0]} CASCADE`),
    async close() {
      if (isCreated) await sql(SERVER, `DROP DATABASE ${database} WITH (FORCE)`);
      isCreated = false;
    },
  };
}

/** SQLite first. Call `close` on each when done. */
export function databases() {
  return [sqlite(), postgres()];
}
