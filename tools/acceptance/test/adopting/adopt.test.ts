import { join } from "node:path";
import { adoptPackage } from "@x/descripex-build/adopt";
import { adopt, discoverable, tryAdopt } from "@x/discoverable";
import { buildSync } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { scratch } from "./scratch.js";

const manifestOf = async ({ folder }) => (await adoptPackage(folder, { cache: false })).manifest;

describe("a CommonJS package", () => {
  const source = scratch({
    "package.json": { name: "till.js", main: "main.js", types: "main.d.ts" },
    "main.d.ts": `
      declare function till(price: number): string;
      declare namespace till {
        function clamp(value: number, maximum: number): number;
        function clamp(value: number, minimum: number, maximum: number): number;
        function zip<T, U>(arr1: T[], arr2: U[]): unknown[];
        function zip<T>(...arrays: T[][]): unknown[];
        function kinds(at: Date, url: URL, ids: Set<bigint>, dues: Map<string, Date>): string[];
        function group(names: string[]): Map<number, Set<string>>;
        function either(when: Date | string): string;
        function sumBy<T>(items: T[], value: (item: T) => number): number;
        function round(value: number, options?: { digits?: number }): number;
        function never(): Date;
        function fail(key: string): void;
        function promised(): void;
        const counter: { next(): number };
      }
      export = till;`,
    "main.js": `
      module.exports = Object.assign((price) => "€" + price, {
        clamp: (value, a, b) => (b === undefined ? Math.min(value, a) : Math.min(Math.max(value, a), b)),
        zip: (...arrays) => arrays[0].map((_, i) => arrays.map((array) => array[i])),
        kinds: (at, url, ids, dues) => [at.toUTCString(), url.host, String(ids.has(7n)), dues.get("rent").toUTCString()],
        group: (names) => new Map([[names.length, new Set(names)]]),
        either: (when) => typeof when,
        sumBy: (items, value) => items.reduce((sum, item) => sum + value(item), 0),
        round: (value, { digits = 0 } = {}) => Number(value.toFixed(digits)),
        never: () => new Date(NaN),
        fail(key) { throw new RangeError("no drawer for " + key); },
        counter: new (class { #count = 0; next() { return ++this.#count; } })(),
      });`,
  });
  let manifest;
  let library;
  const call = (name, args, options) => library.call("till.js", name, args, options);
  beforeAll(async () => {
    manifest = await manifestOf(source);
    library = discoverable([adopt({ default: source.require("main.js") }, manifest)]);
  });

  const kinds = {
    at: "2031-03-02T09:30",
    url: "https://shop.test/a",
    ids: ["7"],
    dues: [["rent", "2031-04-01T00:00:00+02:00"]],
  };
  test.each([
    ["till", { price: 2 }, "€2"],
    ["clamp", { value: 9, maximum: 5 }, 5],
    ["clamp", { value: 1, minimum: 5, maximum: 8 }, 5],
    ["zip", { arr1: [1], arr2: ["a"] }, [[1, "a"]]],
    ["zip", { arrays: [[1], [2], [3]] }, [[1, 2, 3]]],
    [
      "kinds",
      kinds,
      ["Sun, 02 Mar 2031 09:30:00 GMT", "shop.test", "true", "Mon, 31 Mar 2031 22:00:00 GMT"],
    ],
    ["group", { names: ["a", "b", "a"] }, [[3, ["a", "b"]]]],
    ["either", { when: "2031-03-02" }, "string"],
    ["sumBy", { items: [{ a: { b: 1 } }, { a: { b: 2 } }], value: "a.b" }, 3],
  ])("%s takes %j", async (name, args, value) => {
    expect(await call(name, args)).toEqual({ ok: true, value });
  });

  test.each([
    ["clamp", { value: 1, minimum: 5 }, "(value, maximum) or (value, minimum, maximum)"],
    ["clamp", { value: "1", maximum: 5 }, "value must be a number"],
    ["zip", { arr1: [1], arrays: [[2]] }, "the names of one overload"],
    ["kinds", { ...kinds, at: "2031-02-30" }, "at must be an ISO date or time"],
    ["kinds", { ...kinds, at: "3/2/2031" }, "at must be an ISO date or time"],
    ["kinds", { ...kinds, url: "/a" }, "url must be an absolute URL"],
    [
      "kinds",
      { ...kinds, dues: { rent: "2031-04-01" } },
      "dues must be an array of [key, value] pairs",
    ],
    ["round", { value: 1, options: { digts: 1 } }, 'Did you mean "digits"?'],
    ["sumBy", { items: [{ a: 1 }], value: "x => x.a" }, "not code"],
    ["sumBy", { items: [{ a: 1 }], value: "b" }, 'The key "b" is missing from an item'],
    ["sumBy", { items: [{ a: "1" }], value: "a" }, "must hold a number"],
  ])("%s refuses %j", async (name, args, words) => {
    const message = expect.stringContaining(words);
    expect((await call(name, args)).error).toMatchObject({ code: "invalid_arguments", message });
  });

  test("a method keeps its object", async () => {
    await library.call("counter", "next");
    expect(await library.call("till.js.counter", "next")).toEqual({ ok: true, value: 2 });
  });

  test("its own error keeps its name and message, without a secret", async () => {
    const { error } = await call(
      "fail",
      { key: "hunter2hunter2" },
      { secrets: { key: "hunter2hunter2" } },
    );
    expect(error.name).toBe("RangeError");
    expect(error.message).toContain("fail threw RangeError: no drawer for [secret].");
  });

  test("an invalid Date is no answer, and a function that only the types have is not callable", async () => {
    expect((await call("never")).error.code).toBe("invalid_result");
    expect((await call("promised")).error.code).toBe("not_callable");
  });

  test("is adopted from require too, but not from another package or a promise", async () => {
    const required = adopt(source.require("main.js"), manifest);
    expect(await required.call("till.js", "till", { price: 1 })).toEqual({ ok: true, value: "€1" });
    expect(tryAdopt({ clamp() {} }, manifest).error.code).toBe("manifest_mismatch");
    expect(tryAdopt(Promise.resolve({}), manifest).error.message).toContain("Await");
    expect(tryAdopt({}, { version: "1.0" }).error.code).toBe("invalid_manifest");
  });
});

test("in a package that a bundler built, a declaration wins over the types' comments", async () => {
  const source = scratch({
    "package.json": { name: "fees", type: "module", exports: "./dist/index.js" },
    "src.js": `
      import { api, toResult } from "@x/descripex";
      const KEY = { description: "Signs it", secret: true };
      export const fee = api("Declared.", {
        params: { amount: { description: "Base units" }, key: KEY },
        errors: { negative: "Below zero" },
        effect: "pure",
      }, (amount, key) => amount / 100n + BigInt(key.length));
      export const tryFee = toResult(fee);
      export const computed = api(["Com", "puted."].join(""), { params: { key: KEY } }, (key) => key.length);
      export const plain = () => 1;`,
    "dist/index.d.ts": `
      /** From the comment. */
      declare const fee: (amount: bigint, key: string) => bigint;
      declare const tryFee: (amount: bigint, key: string) => { ok: true; value: bigint };
      declare const computed: (key: string) => number;
      /** Has no declaration. */
      declare function plain(): number;
      export { computed, fee, plain, tryFee };`,
  });
  const outfile = join(source.folder, "dist/index.js");
  buildSync({
    entryPoints: [join(source.folder, "src.js")],
    outfile,
    bundle: true,
    minify: true,
    format: "esm",
  });

  const manifest = await manifestOf(source);
  expect(manifest.modules[0].functions.find(({ name }) => name === "fee").hints).toMatchObject({
    description: "Declared.",
    params: { amount: { schema: { format: "bigint" } }, key: { secret: true } },
    errors: { negative: "Below zero" },
    effect: "pure",
  });
  const library = adopt(await source.import("dist/index.js"), manifest);
  const secrets = { key: "abc" };
  expect(library.describe("fees", "computed").description).toBe("Computed.");
  expect(library.describe("fees", "plain")).toMatchObject({
    description: "Has no declaration.",
    effect: null,
  });
  expect(await library.call("fees", "tryFee", { amount: "500" }, { secrets })).toEqual({
    ok: true,
    value: "8",
  });
  expect((await library.call("fees", "computed", { key: "mine" })).error.message).toContain(
    "is a secret",
  );
  expect(library.manifest().modules[0].functions).toHaveLength(4);
});
