import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { inspect } from "node:util";
import { startDevnet } from "@x/devnet";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { limitsLeft, listPayments, pay, settlePayments } from "../src/index.js";
import { readLocation, withJournal } from "../src/journal/journal.js";
import { databases } from "./journals.js";
import { errorOf } from "./stage.js";

// What version 1 wrote on a new anvil: its first account paid 1 ETH, cancelled a payment of 2 ETH,
// and recorded one of 3 ETH that never left. The .sql file holds the same tables. Never rewrite them.
const stored = (name) => new URL(`fixtures/version-1.${name}`, import.meta.url);
const BOB = "0x70997970C51812dc3A010C7d01b50e0d17dc79C8";
const ETHER = 10n ** 18n;

const open = (journal, work = async () => {}) =>
  withJournal(readLocation(journal), true, (each) => each.transaction(work));
const reasonOf = async (promise) => {
  const { code, reason } = await errorOf(promise);
  return `${code} ${reason}`;
};

const [sqlite, postgres] = databases();
afterAll(() => Promise.all([sqlite.close(), postgres.close()]));

async function versionOne(database) {
  const journal = await database.fresh();
  if (database === sqlite) copyFileSync(stored("db"), journal);
  else await database.sql(journal, readFileSync(stored("sql"), "utf8"));
  return journal;
}

for (const database of [sqlite, postgres]) {
  describe.skipIf(database.isMissing)(`on ${database.name}`, () => {
    test("a journal of version 1 opens whole, and its open payment is finished", async () => {
      const journal = await versionOne(database);
      expect(await listPayments({ journal })).toMatchObject([
        { id: "paid", status: "paid", batch: "june", to: BOB, received: { amount: ETHER } },
        {
          id: "cancelled",
          status: "cancelled",
          amount: { amount: 2n * ETHER },
          sent: { amount: 0n },
        },
        { id: "open", status: "pending", amount: { amount: 3n * ETHER } },
      ]);

      // To the journal, a new anvil is a chain that a reorganisation has emptied.
      const chain = await startDevnet();
      onTestFinished(() => chain.stop());
      const [{ address, privateKey }] = chain.accounts;
      const options = { journal, privateKey, chainId: 31337, rpcUrl: chain.url, retries: 0 };
      const balanceOf = async (account) =>
        BigInt(await chain.rpc("eth_getBalance", [account, "latest"]));
      const settled = await settlePayments(options);
      expect(settled.map(({ status }) => status)).toEqual(["paid", "cancelled", "paid"]);
      expect((await pay({ id: "open", to: BOB, amount: "3 ETH" }, options)).repeated).toBe(true);
      expect(await balanceOf(BOB)).toBe(10_004n * ETHER);
      const policy = { chainId: 31337, payees: "anyone", limits: ["10000 ETH"] };
      expect((await limitsLeft({ ...options, policy }))[0].left.amount).toBe(
        await balanceOf(address),
      );
    });

    test("every table and column is documented", async () => {
      const page = readFileSync(new URL("../../../docs/journal.md", import.meta.url), "utf8");
      const journal = await database.fresh();
      await open(journal);
      const columns = await database.sql(
        journal,
        database === sqlite
          ? "SELECT t.name AS owner, c.name FROM sqlite_master t, pragma_table_info(t.name) c WHERE t.type = 'table'"
          : "SELECT table_name AS owner, column_name AS name FROM information_schema.columns WHERE table_schema = current_schema()",
      );
      const names = columns.flatMap(({ owner, name }) => [owner, name]);
      expect(names).toContain("raw");
      expect(names.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
    });

    test.each([
      ["UPDATE pay_journal SET version = 2", "newer"],
      ["UPDATE pay_journal SET version = 2; DROP TABLE pay_charges", "newer"],
      ["DELETE FROM pay_journal", "damaged"],
      ["DROP TABLE pay_journal", "damaged"],
      ["DROP TABLE pay_charges", "damaged"],
      ["UPDATE pay_payments SET amount = '1e18'", "damaged"],
      ["UPDATE pay_payments SET status = 'done'", "damaged"],
    ])("after %s it is refused as %s, and not mended", async (statement, reason) => {
      const journal = await versionOne(database);
      await database.sql(journal, statement);
      await open(journal).catch(() => {});
      expect(await reasonOf(listPayments({ journal }))).toBe(`journal_error ${reason}`);
      expect(await database.sql(journal, "SELECT id FROM pay_payments")).toHaveLength(3);
    });

    test("a transaction that throws writes nothing", async () => {
      const journal = await versionOne(database);
      const failure = new Error("Stop.");
      await withJournal(readLocation(journal), true, async ({ transaction }) => {
        const failing = transaction(async (query) => {
          await query("DELETE FROM pay_payments");
          throw failure;
        });
        expect(await errorOf(failing)).toBe(failure);
        expect(await transaction((query) => query("SELECT id FROM pay_payments"))).toHaveLength(3);
      });
    });
  });
}

describe("a SQLite file", () => {
  const whole = () => readFileSync(stored("db"));

  test.each([
    ["is empty", () => Buffer.alloc(0)],
    ["is one byte", () => Buffer.from("\n")],
    ["is text", () => Buffer.from("id,to,amount\n".repeat(100))],
    ["is cut in half", () => whole().subarray(0, whole().length / 2)],
    ["has a page of zeros", () => whole().fill(0, 4096 * 4, 4096 * 5)],
    ["has lost its header", () => whole().fill(0, 0, 100)],
  ])("that %s is refused, and left as it is", async (_, make) => {
    const journal = await sqlite.fresh();
    writeFileSync(journal, make());
    expect(await reasonOf(open(journal))).toBe("journal_error damaged");
    expect(readFileSync(journal).equals(make())).toBe(true);
  });

  test("of another program is refused", async () => {
    const journal = await sqlite.fresh();
    await sqlite.sql(journal, "CREATE TABLE bookmarks (url TEXT)");
    expect(await reasonOf(open(journal))).toBe("journal_error damaged");
  });

  test("is made for its owner alone, with its folder, and not by a listing", async () => {
    const journal = join(await sqlite.fresh(), "data", "payments.db");
    expect([await listPayments({ journal }), existsSync(dirname(journal))]).toEqual([[], false]);
    await open(journal);
    expect(readdirSync(dirname(journal))).toEqual(["payments.db"]);
    if (process.platform !== "win32") expect(statSync(journal).mode & 0o777).toBe(0o600);
  });

  test("cannot be a folder, or lie beneath a file", async () => {
    const folder = await sqlite.fresh();
    mkdirSync(folder);
    expect(await reasonOf(open(folder))).toBe("journal_error unavailable");
    const beneath = join(await versionOne(sqlite), "payments.db");
    expect(await reasonOf(open(beneath))).toBe("journal_error unavailable");
  });
});

describe.skipIf(postgres.isMissing)(`a server of ${postgres.name}`, () => {
  test("has its URL in no error", async () => {
    const url = new URL(await postgres.fresh());
    url.password ||= "correct-horse";
    url.pathname = "/battery_staple";
    const error = await errorOf(listPayments({ journal: url.href }));
    expect(error.message).toContain("its database does not exist");
    expect(inspect(error)).not.toMatch(/correct-horse|battery_staple/);
  });

  test("may end the connection between two transactions", async () => {
    const journal = await versionOne(postgres);
    await withJournal(readLocation(journal), true, async ({ transaction }) => {
      const [{ pid }] = await transaction((query) => query("SELECT pg_backend_pid() AS pid"));
      await postgres.sql(journal, `SELECT pg_terminate_backend(${pid}, 60000)`);
      expect(await transaction((query) => query("SELECT id FROM pay_payments"))).toHaveLength(3);
    });
  });
});
