import { resolve } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { chooseJournal } from "./journal.js";

afterEach(() => vi.unstubAllEnvs());

test.each([
  "",
  " postgres://me:Mark01@db/pay",
  '"postgres://me:Mark01@db/pay"',
  "postgres:/me:Mark01@db/pay",
  "postgres//me:Mark01@db/pay",
  "jdbc:postgresql://db/pay?password=Mark01",
  "host=db password=Mark01",
  "file:payments.db",
  ":memory:",
  '"payments.db"',
  "payments.db\r",
])("%j starts no new journal, and is not repeated", (journal) => {
  expect(() => chooseJournal({ journal })).toThrow(/^--journal (?!.*Mark01)/);
  vi.stubEnv("ONCHAIN_JOURNAL", journal);
  expect(() => chooseJournal({})).toThrow(/^ONCHAIN_JOURNAL (?!.*Mark01)/);
});

test("a URL stays as it is, and a path is made absolute", () => {
  const journals = ["postgresql://me:pw@db/pay", "postgres/my pay.db"];
  expect(journals.map((journal) => chooseJournal({ journal }))).toEqual([
    journals[0],
    resolve(journals[1]),
  ]);
});
