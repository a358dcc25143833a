import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { startDevnet } from "@x/devnet";
import { describe, expect, onTestFinished, test } from "vitest";
import { cancelPayment, listPayments, pay, payAll, settlePayments } from "../src/index.js";
import { readLocation, withJournal } from "../src/journal/journal.js";
import { payRows } from "../src/payout/index.js";
import { databases } from "./journals.js";
import { ETHER, errorOf, useStage } from "./stage.js";

const COMPOSED = "Zo\u00EB-4";
const DECOMPOSED = "Zoe\u0308-4";
const SPELLINGS = [COMPOSED, DECOMPOSED, "Z\u043E\u0451\u20114", "Zo\u00EB-4\uFE0F"];

// The rows that the release of version 1 wrote on a new anvil, from its first account to its second:
// 1 ETH under each of "Zoë-4" (composed and decomposed) and "ref‑9" (with U+2011), a payout of 2 ETH
// under both spellings of "März", and 3 ETH, never mined, under both of "Noël-1". Never rewrite them.
const RELEASED = readFileSync(new URL("fixtures/version-1-spellings.sql", import.meta.url), "utf8");

const toBob = (id, amount = "1 ETH") => ({ id, to: "Bob", amount });
const open = (journal, work = async () => {}) => withJournal(readLocation(journal), true, work);

for (const database of databases()) {
  describe.skipIf(database.isMissing)(`on ${database.name}`, () => {
    const stage = useStage(database);
    const paidToBob = async () => (await stage.etherOf(stage.names.Bob)) / ETHER;

    test.each([
      ["neither is ASCII", SPELLINGS],
      ["the first is ASCII", ["ref-9", "ref\u20139"]],
      ["the second is ASCII", ["ref\u20139", "ref-9"]],
    ])("ids that look the same are paid once, where %s", async (_, [first, ...others]) => {
      const { options } = stage;
      const { transactionHash } = await pay(toBob(first), options);
      for (const id of others) {
        const again = { id, status: "paid", repeated: true, transactionHash };
        expect(await pay(toBob(id), options)).toMatchObject(again);
        expect(await pay(toBob(id), { ...options, dryRun: true })).toMatchObject(again);
        expect(await listPayments({ ...options, id })).toMatchObject([{ id: first }]);
        expect(await errorOf(pay(toBob(id, "2 ETH"), options))).toMatchObject({
          code: "id_conflict",
          message: expect.stringContaining("looks the same as"),
        });
      }
      expect(await paidToBob()).toBe(1n);
    });

    test("a list pays them once, and pays each id that a person can tell apart", async () => {
      const ids = [...SPELLINGS, "zo\u00EB-4", "Zoe-4", "Il", "lI"];
      const results = await payAll(
        ids.map((id) => toBob(id)),
        stage.options,
      );
      expect(results).toMatchObject(
        ids.map((id, index) => ({ id, status: "paid", repeated: index > 0 && index < 4 })),
      );
      expect(await paidToBob()).toBe(5n);
    });

    test("a spelling that is recorded after the check is not paid again", async () => {
      const onChecked = async () => void (await pay(toBob(DECOMPOSED), stage.options));
      expect(await payAll([toBob(COMPOSED)], { ...stage.options, onChecked })).toMatchObject([
        { id: COMPOSED, status: "paid", repeated: true },
      ]);
      expect(await paidToBob()).toBe(1n);
    });

    test("processes that race with a spelling each pay once", async () => {
      const program = `
        const [payment, options] = JSON.parse(process.argv[1]);
        const { payAll } = await import("@x/pay");
        const onChecked = () => new Promise((go) => { console.log("checked"); process.stdin.on("end", go).resume(); });
        console.error((await payAll([payment], { ...options, onChecked }))[0].status);`;
      const runs = SPELLINGS.slice(0, 3).map((id) =>
        promisify(execFile)(process.execPath, [
          "--input-type=module",
          `--eval=${program}`,
          JSON.stringify([toBob(id), stage.options]),
        ]),
      );
      await Promise.all(runs.map(({ child }) => new Promise((go) => child.stdout.on("data", go))));
      for (const { child } of runs) child.stdin.end();
      const statuses = (await Promise.all(runs)).map(({ stderr }) => stderr.trim());
      expect([statuses, await paidToBob()]).toEqual([["paid", "paid", "paid"], 1n]);
    });

    test("a payment is cancelled under another spelling", async () => {
      await stage.stopMining();
      await pay(toBob(DECOMPOSED), { ...stage.options, wait: 0 });
      await cancelPayment(COMPOSED, { ...stage.options, wait: 0 });
      await stage.mine();
      expect(await cancelPayment(COMPOSED, stage.options)).toMatchObject({
        id: COMPOSED,
        status: "cancelled",
      });
    });

    test("a payout is paid once under batches that look the same, even at once", async () => {
      const rows = [2, 3].map((line) => ({ line, to: "Bob", amount: "1 ETH" }));
      const run = (batch, some = rows) => payRows(some, { ...stage.options, batch });
      await Promise.all([run("M\u00E4rz"), run("Ma\u0308rz"), run("M\u00E4rz \u2800")]);
      await run("\u041C\u00E4rz", [...rows, { line: 4, to: "Bob", amount: "2 ETH" }]);
      expect(await paidToBob()).toBe(4n);
      expect(await listPayments({ ...stage.options, batch: "Ma\u0308rz" })).toHaveLength(3);
      expect((await errorOf(run("Ma\u0308rz\uFE0F"))).faults).toMatchObject([
        { code: "unmatched_payment" },
      ]);
    });

    test("a payout's rows cannot have ids that look the same, and may be respelled", async () => {
      const run = (...ids) =>
        payRows(
          ids.map((id, index) => ({ line: index + 2, ...toBob(id) })),
          { ...stage.options, batch: "may" },
        );
      const twice = [{ line: 3, code: "id_conflict" }];
      expect((await errorOf(run(COMPOSED, DECOMPOSED))).faults).toMatchObject(twice);
      await run(COMPOSED);
      expect((await errorOf(run(COMPOSED, DECOMPOSED))).faults).toMatchObject(twice);
      expect(await run(DECOMPOSED, undefined)).toMatchObject([
        { repeated: true },
        { repeated: false },
      ]);
      expect(await paidToBob()).toBe(2n);
    });

    test("a journal that holds two spellings as two payments keeps both", async () => {
      const { journal } = stage.options;
      await open(journal);
      await database.sql(journal, RELEASED);
      // To the journal, a new anvil is a chain that a reorganisation has emptied.
      const chain = await startDevnet();
      onTestFinished(() => chain.stop());
      const [{ privateKey }, { address: Bob }] = chain.accounts;
      const options = { ...stage.options, privateKey, rpcUrl: chain.url, names: { Bob } };
      const idsOf = async (filter) =>
        (await listPayments({ journal, ...filter })).map(({ id }) => id);
      expect(await idsOf({ id: DECOMPOSED })).toEqual([DECOMPOSED]);
      expect(await idsOf({ id: SPELLINGS[2] })).toEqual([COMPOSED, DECOMPOSED]);
      expect(await idsOf({ batch: "M\u00E4rz" })).toHaveLength(2);

      expect(await errorOf(cancelPayment("No\u00EBl\u20111", options))).toMatchObject({
        code: "id_conflict",
        reason: "ambiguous",
      });
      await cancelPayment("Noe\u0308l-1", { ...options, wait: 0 });
      await settlePayments(options);
      expect(await idsOf({ status: "cancelled" })).toEqual(["Noe\u0308l-1"]);
      expect(await idsOf({ status: "paid" })).toHaveLength(6);

      const payments = [...SPELLINGS.slice(0, 3), "ref-9"].map((id) => toBob(id));
      const again = await payAll([...payments, toBob("No\u00EBl\u20111", "3 ETH")], options);
      expect(again).toMatchObject(Array(5).fill({ status: "paid", repeated: true }));
      expect(again[0].transactionHash).not.toBe(again[1].transactionHash);
      const rows = payments.slice(0, 2).map((payment, line) => ({ line, ...payment }));
      for (const batch of ["M\u00E4rz", "Ma\u0308rz", "\u041C\u00E4rz"]) {
        const row = { line: 2, to: "Bob", amount: "2 ETH" };
        expect(await payRows([row], { ...options, batch })).toMatchObject([{ repeated: true }]);
      }
      expect(await payRows(rows, { ...options, batch: "june" })).toHaveLength(2);
      expect(BigInt(await chain.rpc("eth_getBalance", [Bob, "latest"]))).toBe(10_010n * ETHER);
    });

    test("in a long journal, rows that others add or a backup takes away are noticed", async () => {
      const { journal } = stage.options;
      await open(journal);
      const [first, second, third] = RELEASED.split("\n");
      const insert = (row, position) =>
        database.sql(journal, row.replace(/VALUES \(\d+/, `VALUES (${position}`));
      const found = async (id) => (await listPayments({ journal, id })).map((each) => each.id);
      await insert(first, 5000);
      expect(await found(DECOMPOSED)).toEqual([COMPOSED]);
      await insert(third, 5001);
      expect(await found(SPELLINGS[2])).toEqual([COMPOSED]);
      expect(await found("ref-9")).toEqual(["ref\u20119"]);
      await insert(RELEASED.split("\n")[5], 5002);
      expect(await found("Noe\u0308l-1")).toEqual(["No\u00EBl-1"]);
      await database.sql(journal, "DELETE FROM pay_payments");
      await insert(second, 5001);
      expect(await found(COMPOSED)).toEqual([DECOMPOSED]);
    });

    test("a new batch that repeats most of a recent one is warned of, and still paid", async () => {
      const run = (batch, amounts, more) =>
        payRows(
          amounts.map((amount, line) => ({ line, to: "Bob", amount: `${amount} USDC` })),
          { ...stage.options, batch, ...more },
        );
      async function warningsOf(batch, amounts) {
        let warnings;
        const onChecked = (check) => {
          warnings = check.warnings;
        };
        const results = await run(batch, amounts, { dryRun: true, onChecked });
        expect(results.at(-1).warning).toBe(warnings[0]?.message);
        return warnings;
      }
      await run("dec", [1, 2, 3, 4, 5]);
      expect(await warningsOf("Dec", [5, 4, 3, 9, 9, 9, 9])).toMatchObject([
        {
          code: "repeats_batch",
          batch: "dec",
          count: 3,
          message: expect.stringMatching(/3 of the 5/),
        },
      ]);
      expect(await warningsOf("Dec", [1, 2])).toMatchObject([{ count: 2 }]);
      for (const amounts of [[1], [1, 1, 1], [1, 2, 8, 9]]) {
        expect(await warningsOf("Dec", amounts)).toEqual([]);
      }
      expect(await warningsOf("dec", [1, 2, 3, 4, 5, 1, 2, 3])).toEqual([]);

      await run("Dec", [1, 2, 3]);
      expect(await stage.usdcOf(stage.names.Bob)).toBe(21_000000n);
      const { journal } = stage.options;
      await database.sql(
        journal,
        `UPDATE pay_payments SET recorded_at = recorded_at - ${28 * 864e5}`,
      );
      expect(await warningsOf("jan", [1, 2, 3, 4, 5])).toEqual([]);
    });
  });
}
