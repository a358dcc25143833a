import { once } from "node:events";
import { createServer } from "node:net";
import { inspect } from "node:util";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { listPayments, payAll } from "../src/index.js";
import { readLocation, withJournal } from "../src/journal/journal.js";
import { databases } from "./journals.js";
import { freePort, lacking, startPgBouncer, startPostgres } from "./servers.js";
import { ETHER, errorOf, useStage } from "./stage.js";

const [sqlite, { sql }] = databases();
const LOGIN = { user: "secret_user", password: "secret_horse", database: "secret_books" };
const NO_POSTGRES = lacking("initdb", "postgres", "openssl");
const NO_POOLER = lacking("pgbouncer");

function urlOf({ port }, { host = "127.0.0.1", user, password, database, ...params } = {}) {
  const login = `${user ?? LOGIN.user}:${password ?? LOGIN.password}`;
  return `postgres://${login}@${host}:${port}/${database ?? LOGIN.database}?${new URLSearchParams(params)}`;
}

async function messageOf(journal) {
  const error = await errorOf(listPayments({ journal }));
  expect(error).toMatchObject({ code: "journal_error", reason: "unavailable" });
  expect(inspect(error)).not.toMatch(/secret_|127\.0\.0\.1|localhost/);
  return error.message;
}

describe.skipIf(NO_POSTGRES)(`a server of PostgreSQL${NO_POSTGRES}`, () => {
  let server;
  beforeAll(async () => {
    server = await startPostgres([
      "host all postgres 127.0.0.1/32 trust",
      "hostssl all secret_tls 127.0.0.1/32 trust",
      "host all secret_tls 127.0.0.1/32 reject",
      "host all secret_barred 127.0.0.1/32 reject",
      "host all all 127.0.0.1/32 scram-sha-256",
    ]);
    const admin = urlOf(server, { user: "postgres", database: "postgres" });
    const login = `PASSWORD '${LOGIN.password}'`;
    await sql(
      admin,
      `CREATE USER secret_user ${login}; CREATE USER secret_tls; CREATE USER secret_guest ${login};
       CREATE USER secret_crowd ${login} CONNECTION LIMIT 0; CREATE ROLE secret_role ${login}`,
    );
    await sql(admin, "CREATE DATABASE secret_books OWNER secret_user");
  });
  afterAll(() => server.stop());

  test.each([
    [{ sslmode: "verify-full" }, /certificate is self-signed.*sslrootcert/],
    [{ sslrootcert: "/secret_folder/root.crt" }, /a file that its URL names cannot be read/],
    [{ user: "secret_tls" }, /without TLS.*sslmode=verify-full/],
    [{ user: "secret_barred", sslmode: "no-verify" }, /from this machine \(28000\).*pg_hba/],
    [{ password: "secret_wrong" }, /password is wrong/],
    [{ password: "" }, /wants a password/],
    [{ password: "secret_a/b" }, /URL is malformed.*percent-encoded/],
    [{ user: "secret_role" }, /does not admit this user \(28000\).*may log in/],
    [{ user: "secret_crowd" }, /too many connections/],
    [{ database: "secret_none" }, /database does not exist/],
    [{ options: "-csearch_path=secret_none" }, /schema does not exist/],
    [{ options: "-csecret_setting=1" }, /refuses a setting/],
    [{ options: "-cdefault_transaction_read_only=on" }, /read-only/],
    [{ user: "secret_guest", options: "-csearch_path=information_schema" }, /lacks a privilege/],
  ])("reached with %j says what is wrong", async (changes, words) => {
    expect(await messageOf(urlOf(server, changes))).toMatch(words);
  });

  test("is trusted with its certificate, under the name in it", async () => {
    const tls = { sslmode: "verify-full", sslrootcert: server.certificate };
    expect(await messageOf(urlOf(server, tls))).toMatch(/certificate is for another host/);
    const journal = urlOf(server, { ...tls, host: "localhost" });
    expect(await listPayments({ journal })).toEqual([]);
  });

  test("that is not there is told from one that hangs up", async () => {
    expect(await messageOf(urlOf({ port: await freePort() }))).toMatch(/nothing listens/);
    const other = createServer((socket) => socket.resume().end()).listen(0, "127.0.0.1");
    await once(other, "listening");
    onTestFinished(() => void other.close());
    expect(await messageOf(urlOf(other.address()))).toMatch(/broke off/);
  });

  describe.skipIf(NO_POOLER)(`behind PgBouncer${NO_POOLER}`, () => {
    const stage = useStage(sqlite);
    async function pooler(settings, behind = server) {
      const started = await startPgBouncer(behind, LOGIN, settings);
      onTestFinished(started.stop);
      return started;
    }
    const reset = (schema) =>
      sql(
        urlOf(server),
        `DROP TABLE IF EXISTS pay_journal, pay_payments, pay_transactions, pay_charges;
         CREATE SCHEMA ${schema}`,
      );
    const schemasWithJournals = async (...schemas) => {
      const found = await sql(
        urlOf(server),
        "SELECT schemaname FROM pg_tables WHERE tablename = 'pay_journal'",
      );
      return schemas.filter((schema) => found.some(({ schemaname }) => schemaname === schema));
    };

    test.each([
      ["pools transactions", "first", { default_pool_size: 2, server_round_robin: 1 }],
      ["pools sessions", "second", { pool_mode: "session" }],
      ["ignores options", "third", { ignore_startup_parameters: "options" }],
    ])("that %s is the same journal, and pays each id once", async (_, schema, settings) => {
      await reset(schema);
      const bouncer = await pooler(settings);
      const options = `-c search_path=${schema}`;
      const payments = ["a", "b", "c"].map((id) => ({ id, to: "Bob", amount: "1 ETH" }));
      // Calls with one URL would share a connection.
      const journals = [bouncer, bouncer, bouncer, server].map((each, index) =>
        urlOf(each, { options, application_name: `worker ${index}` }),
      );
      const runs = await Promise.all(
        journals.map((journal) => payAll(payments, { ...stage.options, journal })),
      );
      expect(runs.flat().map(({ status }) => status)).toEqual(Array(12).fill("paid"));
      expect(await stage.etherOf(stage.names.Bob)).toBe(3n * ETHER);
      expect(await schemasWithJournals("public", schema)).toEqual([schema]);
      expect(await sql(urlOf(bouncer), "SHOW search_path")).toEqual([
        { search_path: '"$user", public' },
      ]);
    });

    test("gets the settings that it would get alone, from PGOPTIONS too", async () => {
      await reset('"Two words"');
      vi.stubEnv("PGOPTIONS", '-csearch_path="Two\\ words" --statement-timeout=9s -c WORK_MEM=5MB');
      onTestFinished(() => vi.unstubAllEnvs());
      const show = `SELECT current_schema(), current_setting('statement_timeout') AS timeout,
        current_setting('work_mem') AS memory`;
      const pooled = await withJournal(readLocation(urlOf(await pooler())), true, (journal) =>
        journal.transaction((query) => query(show)),
      );
      expect(pooled).toEqual(await sql(urlOf(server), show));
      expect(pooled).toMatchObject([{ current_schema: "Two words" }]);
    });

    test("that ignores options, and may have led to another journal, is refused", async () => {
      await reset("fourth");
      const bouncer = await pooler({ ignore_startup_parameters: "options" });
      await listPayments({ journal: urlOf(bouncer) });
      const options = "-csearch_path=fourth";
      expect(await messageOf(urlOf(bouncer, { options }))).toMatch(/ignores the URL's search_path/);
      expect(await schemasWithJournals("public", "fourth")).toEqual(["public"]);
      expect(await listPayments({ journal: urlOf(await pooler(), { options }) })).toEqual([]);
    });

    test.each([
      [{}, { password: "secret_wrong" }, /password is wrong/],
      [{ auth_type: "trust" }, { user: "secret_none" }, /does not admit this user/],
      [{}, { database: "secret_none" }, /database does not exist/],
      [{}, { sslmode: "verify-full" }, /does not offer it/],
      [{}, { statement_timeout: 9000 }, /pooler refuses a parameter/],
      [{}, { options: "-csearch_path=public -e" }, /pooler refuses a parameter/],
      [{ pool_mode: "statement" }, {}, /pool_mode to transaction/],
    ])("set to %j and reached with %j says what is wrong", async (settings, changes, words) => {
      expect(await messageOf(urlOf(await pooler(settings), changes))).toMatch(words);
    });

    test("that requires TLS, or a client's certificate, says so", async () => {
      const { certificate, key } = server;
      const bouncer = await pooler({
        client_tls_sslmode: "verify-full",
        client_tls_cert_file: certificate,
        client_tls_key_file: key,
        client_tls_ca_file: certificate,
      });
      expect(await messageOf(urlOf(bouncer))).toMatch(/requires TLS/);
      const tls = { host: "localhost", sslrootcert: certificate };
      expect(await messageOf(urlOf(bouncer, tls))).toMatch(/wants a client's certificate/);
    });

    test.each([
      [{ max_client_conn: 1 }, /too many connections/],
      [{ default_pool_size: 1, query_wait_timeout: 0.2 }, /no connection free/],
    ])("that is full at %j says so", async (settings, words) => {
      const journal = urlOf(await pooler(settings));
      const other = new pg.Client(journal).on("error", () => {});
      await other.connect();
      await other.query("BEGIN");
      expect(await messageOf(journal)).toMatch(words);
      await other.end();
    });

    test("that is down is told from the pooler", async () => {
      const bouncer = await pooler({ client_login_timeout: 1 }, { port: await freePort() });
      expect(await messageOf(urlOf(bouncer))).toMatch(/pooler cannot reach the server/);
    });
  });
});
