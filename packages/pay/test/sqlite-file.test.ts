import { spawnSync } from "node:child_process";
import { copyFileSync, renameSync, writeFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { listPayments } from "../src/index.js";
import { readLocation, withJournal } from "../src/journal/journal.js";
import { databases } from "./journals.js";

const [sqlite] = databases();
afterAll(sqlite.close);

const open = (journal, work = async () => {}) =>
  withJournal(readLocation(journal), true, (each) => each.transaction(work));

async function released() {
  const journal = await sqlite.fresh();
  copyFileSync(new URL("fixtures/version-1.db", import.meta.url), journal);
  return journal;
}

test.skipIf(process.platform === "win32")("no call leaves its file open", async () => {
  const [whole, damaged] = [await released(), await released()];
  await sqlite.sql(damaged, "DROP TABLE pay_charges");
  const text = await sqlite.fresh();
  writeFileSync(text, "id,to,amount\n".repeat(100));
  const program = `
    const { tryListPayments } = await import("@x/pay");
    const seen = new Set();
    for (const journal of process.argv.slice(1)) {
      for (let call = 0; call < 300; call++) {
        const { value, error } = await tryListPayments({ journal });
        seen.add(value?.length ?? error.reason);
      }
    }
    console.log([...seen].join());`;
  const node = [process.execPath, "--input-type=module", `--eval=${program}`, whole, damaged, text];
  const run = spawnSync("sh", ["-c", 'ulimit -n 256 && exec "$@"', "sh", ...node]);
  expect(`${run.stdout}${run.stderr}`).toBe("3,damaged\n");
});

test("a new file has the released tables and indexes", async () => {
  const journal = `${await sqlite.fresh()}/O'Neil?.db`;
  await open(journal);
  const schemaOf = async (path) =>
    (await sqlite.sql(path, "SELECT name, sql FROM sqlite_master ORDER BY name")).map(
      ({ name, sql }) => [name, sql?.replace(/\s+/g, " ")],
    );
  expect(await schemaOf(journal)).toEqual(await schemaOf(await released()));
});

test("a file that is replaced between two calls is read anew", async () => {
  const journal = await sqlite.fresh();
  await open(journal);
  expect(await listPayments({ journal })).toEqual([]);
  renameSync(await released(), journal);
  expect(await listPayments({ journal })).toHaveLength(3);
});
