import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { adoptPackage } from "../dist/adopt/adopt-package.js";
import { scratchFolder } from "./scratch-package.js";

const RUNS = 'require("node:fs").writeFileSync("ran", "");';
const scratch = scratchFolder({
  "node_modules/@acme/kit/package.json": {
    name: "@acme/kit",
    version: "1.0.0",
    description: "A kit.",
    exports: { "./tools": { types: "./types/tools.d.ts", default: "./tools.js" } },
  },
  "node_modules/@acme/kit/tools.js": RUNS,
  "node_modules/@acme/kit/types/tools.d.ts": `
    export * from "./dates";
    /** Works on text. */
    export * as Text from "./text.js";
    export {
      /** @deprecated Use Text.pad. */
      pad as oldPad,
    } from "./text.js";
    export type { pad as onlyAType } from "./text.js";
    export declare class Clock { now(): Date }
    export declare const VERSION: string;
    export declare function each(items: number[], visit: (item: number) => void): void;
    export declare function tick(this: Clock): number;
    export declare function pick<T extends object>(object: T, key: keyof T): T[keyof T];
    export declare function sized({ size }: { size: number }, lost: import("absent").Thing): void;`,
  "node_modules/@acme/kit/types/dates.d.ts": `
    /**
     * @name shift
     * @summary Move a date.
     * @description
     * Move a date.
     *
     * It keeps the {@link Clock | time of day}.
     * @param date - Where to
     *   start
     * @param {Object} options How
     * @param {number} options.days Days to add
     * @returns The later date
     * @throws {RangeError} The date is invalid
     * @example
     * shift(new Date(0), { days: 1 })
     * //=> 2 January
     */
    export declare function shift(date: Date, options?: { days: number }): Promise<Date>;`,
  "node_modules/@acme/kit/types/text.d.ts": `
    /** Pads text. */
    export declare const pad: (text: string, width?: number) => string;
    export * as Again from "./text.js";`,
  "node_modules/bare/package.json": { name: "bare", version: "2.0.0" },
  "node_modules/bare/index.js": `${RUNS} exports.twice = (value) => value * 2;`,
});
const from = scratch.folder;

describe("a package with declaration files", () => {
  let adopted;
  let functions;
  beforeAll(async () => {
    adopted = await adoptPackage("@acme/kit/tools", { from, cache: false });
    functions = Object.fromEntries(
      adopted.manifest.modules[0].functions.map((fn) => [fn.name, fn]),
    );
  });

  test("gives its functions and namespaces, but no class, constant or type, and does not run", () => {
    const modules = adopted.manifest.modules.map((each) => [each.module, each.description]);
    expect(modules).toEqual([
      ["@acme/kit/tools", "A kit."],
      ["@acme/kit/tools.Text", "Works on text."],
    ]);
    expect(Object.keys(functions).sort()).toEqual([
      "each",
      "oldPad",
      "pick",
      "shift",
      "sized",
      "tick",
    ]);
    expect(existsSync("ran") || existsSync(join(from, "ran"))).toBe(false);
  });

  test("keeps what the doc comments say, and claims no effect", () => {
    expect(functions.shift.hints).toMatchObject({
      description: "Move a date.",
      details: "It keeps the time of day.",
      params: {
        date: { description: "Where to start", schema: { type: "string", format: "date-time" } },
        options: {
          optional: true,
          schema: { properties: { days: { description: "Days to add" } } },
        },
      },
      returns: { type: "Date", description: "The later date" },
      throws: ["RangeError: The date is invalid"],
      codeExamples: ["shift(new Date(0), { days: 1 })\n//=> 2 January"],
    });
    expect(functions.shift.hints.effect).toBeUndefined();
    expect(functions.oldPad.hints).toMatchObject({
      description: "Pads text.",
      deprecated: "Use Text.pad.",
    });
    expect(adopted.manifest.modules[1].functions[0].hints.deprecated).toBeUndefined();
    expect(functions.pick.description).toBeNull();
  });

  test("says why a function is not callable, or not fully checked", () => {
    expect(adopted.obstacles.map(({ name, reason }) => [name, reason])).toEqual([
      ["each", "JSON cannot carry visit ((item: number) => void)"],
      ["tick", 'it needs a "this" of the type Clock'],
    ]);
    expect(adopted.doubts).toMatchObject([{ name: "sized", reason: "no type was found for lost" }]);
    expect(functions.pick.hints.params.key.schema).toEqual({
      anyOf: [{ type: "number" }, { type: "string" }],
    });
  });
});

test("a package without types is refused, until its @types are installed, and then cached", async () => {
  const options = { from, cache: join(from, "cache") };
  const namesOf = ({ manifest }) => manifest.modules[0].functions.map(({ name }) => name);
  await expect(adoptPackage("bare", options)).rejects.toThrow("If @types/bare exists, install it");

  const types = (name) =>
    `declare module "bare" { export function ${name}(value: number): number }`;
  scratch.write("node_modules/@types/bare/package.json", { name: "@types/bare", version: "2.0.0" });
  scratch.write("node_modules/@types/bare/index.d.ts", types("twice"));
  const first = await adoptPackage("bare", options);
  expect([namesOf(first), first.isCached]).toEqual([["twice"], false]);
  expect(await adoptPackage("bare", options)).toEqual({ ...first, isCached: true });

  scratch.write("node_modules/@types/bare/index.d.ts", types("doubled"));
  expect(namesOf(await adoptPackage("bare", options))).toEqual(["doubled"]);
  scratch.write("node_modules/bare/package.json", { name: "bare", version: "2.0.1" });
  expect((await adoptPackage("bare", options)).isCached).toBe(false);
  for (const file of readdirSync(options.cache)) writeFileSync(join(options.cache, file), "{");
  expect(namesOf(await adoptPackage("bare", options))).toEqual(["doubled"]);
});

test("the command ends with a count, and gives the reasons only on request", () => {
  const quiet = scratch.descripex("adopt", "@acme/kit/tools", "--out", "out/kit.json");
  expect(quiet.stdout).toBe(
    "Wrote out/kit.json.\n@acme/kit/tools 1.0.0: 5 of 7 functions callable, 1 of them with a type missing. Add --why for the reasons.\n",
  );
  const { stdout, stderr } = scratch.descripex("adopt", "@acme/kit/tools", "--why");
  expect(stdout).toBe(scratch.read("out/kit.json"));
  expect(stderr).toContain("@acme/kit/tools.each is not callable: JSON cannot carry visit");
});

test.each([
  [["adopt"], 2, "adopt takes one package"],
  [["adopt", "bare", "--out"], 2, "--out needs a file"],
  [["adopt", "absent"], 1, 'Run "npm install absent"'],
  [["adopt", "./node_modules"], 1, "has no package.json"],
  [["adopt", "@acme/kit"], 1, '@acme/kit leads to no file. Check the path against "exports"'],
])("%j is refused", (args, code, words) => {
  const { status, stderr } = scratch.descripex(...args);
  expect(stderr).toContain(words);
  expect(status).toBe(code);
});
