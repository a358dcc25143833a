import { expect, test } from "vitest";
import { adopted, expectSameResult } from "./compare.js";

const [early, late] = [new Date("2031-03-02T10:20:30.400Z"), new Date("2031-05-17T01:02:03.004Z")];
const DATE_VALUES = {
  ...Object.fromEntries(
    ["date", "earlierDate", "dateLeft", "leftDate", "start", "argument"].map((name) => [
      name,
      early,
    ]),
  ),
  ...Object.fromEntries(
    ["laterDate", "dateRight", "rightDate", "end", "dateToCompare", "baseDate"].map((name) => [
      name,
      late,
    ]),
  ),
  ...Object.fromEntries(
    ["amount", "day", "month", "quarter", "week", "dayOfYear", "dayOfMonth"].map((name) => [
      name,
      3,
    ]),
  ),
  ...Object.fromEntries(
    ["days", "weeks", "months", "quarters", "years", "year", "weekYear"].map((name) => [
      name,
      2040,
    ]),
  ),
  ...Object.fromEntries(
    ["hours", "minutes", "seconds", "milliseconds", "unixTime"].map((name) => [name, 7200]),
  ),
  dates: [late, early],
  duration: { months: 1, days: 2 },
  interval: { start: early, end: new Date("2031-03-03T00:00:00Z") },
  formatStr: "yyyy-MM-dd",
};
// These read the clock, or take other values under the names above, or take `unknown`: that gets
// the JSON as it is, and so a string where the direct call has a Date.
const OTHER =
  /Now|^(start|end)Of(Today|Tomorrow|Yesterday)$|^(parseISO|isValid|isDate|constructFrom|transpose|getDefaultOptions)$/;

test("date-fns gives through call what it gives directly, in over 200 functions", async () => {
  const dateFns = await adopted("date-fns");
  let compared = 0;
  for (const { name, hints } of dateFns.manifest.modules[0].functions) {
    const required = hints.paramOrder.filter((param) => !hints.params[param].optional);
    if (OTHER.test(name) || !required.every((param) => param in DATE_VALUES)) continue;
    await expectSameResult(
      dateFns,
      name,
      Object.fromEntries(required.map((param) => [param, DATE_VALUES[param]])),
    );
    compared++;
  }
  expect(compared).toBeGreaterThanOrEqual(200);
  await expectSameResult(dateFns, "startOfWeek", { date: early, options: { weekStartsOn: 3 } });
});

test("so does es-toolkit, in each overload", async () => {
  const toolkit = await adopted("es-toolkit");
  for (const [name, args] of [
    ["zip", { arr1: [1, 2], arr2: ["a", "b"] }],
    ["zip", { arr1: [1], arr2: ["a"], arr3: [true] }],
    ["clamp", { value: 9, maximum: 5 }],
    ["clamp", { value: 1, minimum: 5, maximum: 8 }],
    ["range", { end: 4 }],
    ["range", { start: 2, end: 9, step: 3 }],
    ["inRange", { value: 3, maximum: 5 }],
    ["inRange", { value: 3, minimum: 4, maximum: 5 }],
    ["chunk", { arr: [1, 2, 3], size: 2 }],
    ["pick", { obj: { a: 1, b: 2 }, keys: ["a"] }],
    ["omit", { obj: { a: 1, b: 2 }, keys: ["a"] }],
    ["sortBy", { arr: [{ a: 2 }, { a: 1 }], criteria: ["a"] }],
    ["invert", { obj: { a: 1 } }],
    ["merge", { target: { a: { b: 1 } }, source: { a: { c: 2 } } }],
    ["flatten", { arr: [1, [2, [3]]], depth: 2 }],
    ["camelCase", { str: "one two" }],
    ["round", { value: 1.256, precision: 2 }],
    ["difference", { firstArr: [1, 2], secondArr: [2] }],
  ]) {
    await expectSameResult(toolkit, name, args);
  }
  const call = (name, args) => toolkit.library.call("es-toolkit", name, args);
  expect((await call("clamp", { value: 1, minimum: 5 })).error.code).toBe("invalid_arguments");
  expect((await call("debounce", { debounceMs: 1 })).error.code).toBe("not_callable");
  const arr = [{ n: 1 }, { n: 2 }, { n: 1 }];
  expect((await call("groupBy", { arr, getKeyFromItem: "n" })).value).toEqual(
    toolkit.exports.groupBy(arr, ({ n }) => n),
  );
});

test("so does semver, which is CommonJS with its types elsewhere", async () => {
  const semver = await adopted("semver");
  const pair = { v1: "1.2.3", v2: "1.10.0" };
  for (const [name, args] of [
    ...["gt", "lt", "eq", "neq", "gte", "lte", "compare", "rcompare", "diff"].map((each) => [
      each,
      pair,
    ]),
    ...["major", "minor", "patch", "valid", "clean", "parse", "prerelease"].map((each) => [
      each,
      { version: "1.2.3-rc.1" },
    ]),
    ["inc", { version: "1.2.3", release: "prerelease", identifier: "beta" }],
    ["inc", { version: "1.2.3", release: "minor", optionsOrLoose: true }],
    ["satisfies", { version: "1.2.3", range: "^1" }],
    ["maxSatisfying", { versions: ["1.0.0", "1.4.0", "2.0.0"], range: "^1" }],
  ]) {
    await expectSameResult(semver, name, args);
  }
});
