import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { COMPILER_OPTIONS, scratchFolder, scratchPackage } from "./scratch-package.js";

/** Checks a package, and expects a fault on each line that ends in `// fault: words`, and no other. */
function expectMarkedFaults(files) {
  const marked = Object.entries(files)
    .filter(([, text]) => typeof text === "string")
    .sort(([a], [b]) => a.localeCompare(b))
    .flatMap(([name, text]) =>
      text.split("\n").flatMap((line, index) => {
        const words = line.split("// fault: ")[1];
        return words ? [[`${name}:${index + 1}`, expect.stringContaining(words)]] : [];
      }),
    );
  const scratch = scratchPackage(files);
  const { status, stderr } = scratch.descripex("check");
  const lines = stderr.trimEnd().split("\n");
  const found = lines
    .slice(0, -1)
    .map((line) => /^(.*?:\d+):\d+: (.*)$/.exec(line)?.slice(1) ?? line);
  expect(found).toEqual(marked);
  expect(lines.at(-1)).toMatch(`Found ${marked.length} fault`);
  expect(status).toBe(1);
  return scratch;
}

test("one run reports every fault, each with its file, line and fix", () => {
  expectMarkedFaults({
    "src/params.ts": `
      import { api } from "@acme/descripex";
      import { share } from "./share.js";
      const d = { description: "A value" };
      export const misnamed = api("D", { params: {
        amout: d, // fault: misnamed: the code calls "amout" "amount". Rename one of them.
      } }, (amount: bigint) => amount);
      export const reordered = api("D", { params: {
        b: d, // fault: out of order. Declare them as the code does: a, b.
        a: d,
      } }, (a: number, b: number) => a - b);
      export const missing = api("D", {
        params: { b: d }, // fault: param 1 "a" is not declared. Add it to params.
      }, function (a: number, b: number) { return a - b; });
      export const extra = api("D", { params: {
        a: d,
        b: d, // fault: the code has no param "b". Remove it from params.
      } }, (a: number) => a);
      export const imported = api("D", { params: {
        total: d,
        parts: { ...d,
          default: 3n }, // fault: the default 3n, but the code has 4n. Write default: 4n.
      } }, share);
      export const defaults = api("D", { params: {
        a: { ...d, default: 1 }, // fault: "a" is required in the code. Remove its "default"
        b: d, // fault: "b" defaults to 30 in the code. Add default: 30.
        c: { ...d, default: 0 }, // fault: works out another. Write optional: true
      } }, (a: number, b = 30, c = Date.now()) => a + b + c);`,
    "src/share.ts": `
      const HALF = 2n;
      export function share(total: bigint, parts = HALF * 2n) { return total / parts; }`,
    "src/fields.ts": `
      import { api } from "@acme/descripex";
      const d = { description: "A value" };
      const SHARED = {
        timout: d, // fault: has no key "timout". Did you mean "timeout"?
      };
      interface Options { timeout?: number; retries?: number; depth?: number; wait?: number; url: string }
      export const fetchIt = api("D", { params: { options: { ...d,
        fields: { // fault: "options.retries" is not declared. Add it to fields.
          ...SHARED,
          colour: d, // fault: has no key "colour". Remove it, or add it to the type.
          depth: { ...d, default: 2 }, // fault: "options.depth" is declared with the default 2, but the code has 3
          wait: { ...d, default: 1 }, // fault: the default 1, but the code has 5
          url: { ...d, optional: true }, // fault: "options.url" is required in the code
        } } } }, (options: Options) => {
          const { depth = 3 } = options;
          const wait = options.wait ?? 5;
          return depth + wait;
        });`,
    "src/malformed.ts": `
      import { api } from "@acme/descripex";
      import { z } from "zod";
      export const malformed = api("D", {
        params: {
          a: { description: "" }, // fault: declaration.params.a.description must be a string
          b: { description: "B", schema: z.bigint() }, // fault: gives no JSON Schema
          c: { description: "C", schema: { type: "text" } }, // fault: not JSON Schema 2020-12
          z: { description: "Z" }, // fault: the code calls "z" "d"
        },
        efect: "pure", // fault: unknown key "efect". Did you mean "effect"?
      }, (a: number, b: bigint, c: string, d: number) => a);`,
    "src/orphan.ts": `
      import { api } from "@acme/descripex";
      export const orphan = api("D", {}, () => 1); // fault: No entry of the package imports this file`,
    "src/orphan.test.ts": `
      import { api } from "@acme/descripex";
      export const inTest = api("D", {}, () => 1);`,
    "src/index.ts": `
      import { api, defineModule, toResult } from "@acme/descripex";
      import { fetchIt } from "./fields.js";
      import { malformed } from "./malformed.js";
      import * as params from "./params.js";
      import { renamed } from "./share.js"; // fault: "./share.js" does not export "renamed"
      export const double = api("D", {
        params: { n: { description: "N" } },
        composesWith: [
          "fetchIt", "pools.extra", "Dex.Pools.extra", "elsewhere.thing",
          "fetchIts", // fault: "fetchIts", which does not exist. Did you mean "fetchIt"?
          "pools.nothing", // fault: "pools.nothing", which does not exist. Remove it.
          "pols.extra", // fault: Did you mean "pools.extra"?
        ],
        examples: [
          { args: [2n], result: 4n },
          { args: { n: 2n }, result: 5n }, // fault: example 2 gives 4n, not 5n
          { args: [2] }, // fault: example 3 fails with TypeError
        ],
        effect: "pure",
      }, async (n: bigint) => n * 2n);
      export const tryDouble = toResult(double); // fault: tryDouble: no module lists this function
      export const unlisted = api("D", {}, () => 1); // fault: Add it to "functions" in defineModule
      const LIMIT = 3;
      export const pools = defineModule({ name: "Dex.Pools", functions: {
        ...params, fetchIt, malformed, double,
        ghost, // fault: there is no function "ghost"
        renamed, // fault: there is no function "renamed"
        LIMIT, // fault: there is no function "LIMIT"
      } });
      export const again = defineModule({
        name: "Dex.Pools", // fault: another module has the name "Dex.Pools"
        functions: {},
      });
      export const nameless = defineModule({
        name: "A..B", // fault: module.name must be segments
        functions: {},
      });`,
  });
});

test("api is known under any name, and a function in any form", () => {
  const wrong = `{ params: { wrong: { description: "W" } } }`;
  expectMarkedFaults({
    "src/barrel.ts": `export { api as declared, toResult as twin } from "@acme/descripex";
      export * as all from "@acme/descripex";`,
    "src/other.ts": `
      export default function (right: number) { return right; }
      export const holder = { method(right: number) { return right; } };
      export const api = (a: string, b: object, c: unknown) => c;`,
    "src/index.ts": `
      import * as dx from "@acme/descripex";
      import { api as aliased } from "@acme/descripex";
      import { all, declared, twin } from "./barrel.js";
      import byDefault, { api, holder } from "./other.js";
      const { api: picked } = dx;
      const arrow = (right: number) => right;
      const d = { description: "D" };
      const a = aliased("D", ${wrong}, arrow); // fault: calls "wrong" "right"
      const b = dx.api("D", ${wrong}, byDefault); // fault: calls "wrong" "right"
      const c = declared("D", ${wrong}, holder.method); // fault: calls "wrong" "right"
      const e = all.api("D", ${wrong}, (...right: number[]) => right); // fault: calls "wrong" "right"
      const f = picked("D", ${wrong}, (arrow satisfies Function)); // fault: calls "wrong" "right"
      const make = <T>(value: T) => dx.api("D", ${wrong}, (right: T) => value); // fault: calls "wrong" "right"
      const unrelated = api("D", ${wrong}, arrow);

      function overloaded(text: string): string;
      function overloaded(text: string, times: number): string;
      function overloaded(...args: unknown[]) { return String(args[0]); }
      const sound = {
        overloaded: dx.api("D", { params: { text: d, times: d } }, overloaded),
        destructured: dx.api("D", { params: { point: { ...d, fields: { x: d, y: { ...d, default: 1 } } }, pair: d } },
          ({ x, y = 1 }: { x: number; y?: number }, [p]: [number]) => x + y + p),
        rest: dx.api("D", { params: { first: d, more: d }, effect: "pure",
          examples: [{ args: { first: 1, more: [2, 3] }, result: 6 }] },
          (first: number, ...more: number[]) => more.reduce((sum, n) => sum + n, first)),
        unused: dx.api("D", { params: { n: d, m: { ...d, default: 1 } } }, function (this: void, _n: number, m = _n) { return m; }),
        either: dx.api("D", { params: { node: { ...d, fields: { url: d, port: { ...d, optional: true } } } } },
          (node: { url: string; port?: never } | { port: number } | string) => node),
      };
      export const tryA = twin(a);
      export const pools = all.defineModule({ name: "Pools", functions: { a, b, c, e, f, g: make(1), tryA, ...sound } });`,
  });
});

const javaScript = (packageJson) => ({
  "package.json": { name: "pools", ...packageJson },
  "tsconfig.json": { compilerOptions: { allowJs: true, noEmit: true, module: "NodeNext" } },
});
const JS_BODY = `
  const swapFee = api("D", { params: {
    amont: { description: "A" }, // fault: calls "amont" "amount"
    basisPoints: { description: "B", default: 25 }, // fault: the code has 30
    options: { description: "O", fields: { round: { description: "R" } } },
  } }, fee);
  const fees = defineModule({ name: "Fees", functions: { swapFee } });`;
const FEE = "(amount, basisPoints = 30, options = {}) => amount * basisPoints";

test("it reads JavaScript", () => {
  expectMarkedFaults({
    ...javaScript({ type: "module", main: "index.js" }),
    "fee.js": `export const fee = ${FEE};`,
    "index.js": `import { api, defineModule } from "@acme/descripex";
      import { fee } from "./fee.js"; ${JS_BODY}`,
  });
});

test("it reads CommonJS, written or compiled", () => {
  expectMarkedFaults({
    ...javaScript({ main: "index" }),
    "fee.js": `exports.fee = ${FEE};`,
    "index.js": `const { api, defineModule } = require("@acme/descripex");
      const { fee } = require("./fee"); ${JS_BODY}`,
  });
  expectMarkedFaults({
    "package.json": { name: "pools", main: "dist/index.js" },
    "src/fee.ts": "export const fee = (amount: number, basisPoints = 30, options?: any) => amount;",
    "src/index.ts": `import { api, defineModule } from "@acme/descripex";
      import { fee } from "./fee"; ${JS_BODY}`,
  });
});

test("it runs the source, and only pure examples; a throw on import has its line", () => {
  const source = (last) => `
    import { writeFileSync } from "node:fs";
    import { api, defineModule } from "@acme/descripex";
    import { type Size, size } from "@/size";
    const examples = [{ args: [], result: 1 }];
    const pay = api("D", { examples, effect: "write" }, (): void => writeFileSync("paid", ""));
    const silent = api("D", { examples }, (): void => writeFileSync("paid", ""));
    const one = api("D", { params: { n: { description: "N" } } }, () => size); // fault: no param "n"
    defineModule({ name: "Pools", functions: { pay, silent, one } });
    process.send?.("ready");
    setInterval(() => console.log("noise"), 1);
    ${last}`;
  const files = {
    "tsconfig.json": {
      compilerOptions: { ...COMPILER_OPTIONS, module: "preserve", paths: { "@/*": ["./src/*"] } },
      include: ["src"],
    },
    "dist/index.js": 'throw new Error("stale");',
    "src/size.ts": "export type Size = number; export const size: Size = 1;",
  };
  const { folder } = expectMarkedFaults({ ...files, "src/index.ts": source("") });
  expect(existsSync(join(folder, "paid"))).toBe(false);
  const crash = 'JSON.parse("{"); // fault: Importing the package failed';
  expectMarkedFaults({ ...files, "src/index.ts": source(crash) });
});

test("a type that cannot be found is a fault, and not any JSON", () => {
  expectMarkedFaults({
    "src/index.ts": `
      import { api, defineModule } from "@acme/descripex";
      import type { Pool } from "not-installed";
      const f = api("D", { params: { a: { description: "A" } } }, (a: { pool: Pool }) => 1); // fault: the type of "a.pool" cannot be found
      defineModule({ name: "Pools", functions: { f } });`,
  });
});

test.each([
  [{}, "package.json does not exist"],
  [{ "package.json": {} }, "has no tsconfig.json"],
  [{ "package.json": {}, "tsconfig.json": "{", "a.ts": "" }, "tsconfig.json: '}' expected"],
  [
    { "package.json": { main: "lib/b.js" }, "tsconfig.json": {}, "a.ts": "" },
    "compiles to lib/b.js",
  ],
  [{ "package.json": { main: "a.js" }, "tsconfig.json": {}, "a.ts": "\nlet = ;" }, "a.ts:2:7: "],
  [{ "package.json": { main: "a.js" }, "tsconfig.json": {}, "a.ts": "" }, "defines no module"],
  [
    { "package.json": { main: "a.js" }, "tsconfig.json": {}, "a.ts": "process.exit(0)" },
    "ended the process with code 0",
  ],
])("a package that cannot be checked says why: %#", (files, words) => {
  const { status, stderr } = scratchFolder(files).descripex("check");
  expect(stderr).toContain(words);
  expect(status).toBe(1);
});

test("a declared schema may not hand the code another type than it takes", () => {
  expectMarkedFaults({
    "src/index.ts": `
      import { api, defineModule } from "@acme/descripex";
      import { z } from "zod";
      const as = (schema: any) => ({ description: "A value", schema });
      const BIG = { type: "string", format: "bigint", pattern: "^[1-9]" };
      const run = api("D", { params: {
        a: as({ type: "string" }), // fault: "a" is a bigint in the code, but its schema lets in another
        b: as({ type: "integer" }), // fault: Write type: "string", format: "bigint".
        c: as(z.object({ data: z.array(z.string()) })), // fault: "c.data[0]" is bytes in the code
        d: as({ type: "object" }), // fault: "d.*" is a bigint in the code
        e: as(BIG), // fault: the schema of "e" has format: "bigint", a type that the code does not take
        f: as(z.string().meta({ format: "bigint" })),
        g: as({ type: "integer", minimum: 0 }),
        h: as({ oneOf: [BIG, { type: "null" }] }),
        i: as(BIG),
      } }, (a: bigint, b: bigint, c: { data: Uint8Array[] }, d: Record<string, bigint>, e: string,
        f: bigint, g: number | bigint, h: bigint | null, i: unknown) => 0);
      export const pools = defineModule({ name: "Pools", functions: { run } });`,
  });
});

test("a fallback is a default only where the caller may leave the value out", () => {
  expectMarkedFaults({
    "src/index.ts": `
      import { api, defineModule } from "@acme/descripex";
      const d = { description: "A value" };
      const nullable = api("D", { params: { fee: d, user: { ...d, fields: { nick: d } } } },
        (fee: number | null, user: { nick: string | null }) => {
          const paid = fee ?? 0;
          const name = user.nick ?? "anon";
          return name + paid;
        });
      const leading = api("D", { params: { a: { ...d, default: 1 }, b: { ...d, optional: true }, c: d } },
        (a = 1, b: string | undefined, c: number) => a + c);
      const absent = api("D", { params: {
        fee: d, // fault: "fee" defaults to 0 in the code
      } }, (fee: number | undefined) => { const paid = fee ?? 0; return paid; });
      export const pools = defineModule({ name: "Pools", functions: { nullable, leading, absent } });`,
  });
});

test("in JavaScript, the fields of a param without a type are those that it destructures", () => {
  expectMarkedFaults({
    "tsconfig.json": { compilerOptions: { ...COMPILER_OPTIONS, allowJs: true }, include: ["src"] },
    "src/index.js": `
      import { api, defineModule } from "@acme/descripex";
      const d = { description: "A value", optional: true };
      const right = api("D", { params: { options: { ...d, fields: { size: d, label: d } } } },
        ({ size = 1, label } = {}) => [size, label]);
      const open = api("D", { params: { options: { ...d, fields: { size: d, label: d } } } },
        ({ size, ...others }) => [size, others]);
      const wrong = api("D", { params: { options: { ...d, fields: {
        lable: d, // fault: has no key "lable". Did you mean "label"?
      } } } }, ({ label }) => label);
      export const pools = defineModule({ name: "Pools", functions: { right, open, wrong } });`,
  });
});
