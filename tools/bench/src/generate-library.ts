/** The files of a package, by path. Each module has types of its own, so that none is cached. */
export function generateLibrary(modules: number, functions: number): Map<string, string> {
  const compilerOptions = {
    target: "ES2023",
    module: "NodeNext",
    strict: true,
    skipLibCheck: true,
    declaration: true,
    rootDir: "src",
    outDir: "dist",
  };
  const ids = Array.from({ length: modules }, (_, id) => id);
  const index = ids.map((id) => `export { ledger${id} } from "./ledger${id}.js";`).join("\n");
  return new Map([
    ["package.json", JSON.stringify({ name: "books", type: "module", exports: "./dist/index.js" })],
    ["tsconfig.json", JSON.stringify({ compilerOptions, include: ["src"] })],
    ["src/index.ts", index],
    ...ids.map((id) => [`src/ledger${id}.ts`, moduleSource(id, functions)] as const),
  ]);
}

function moduleSource(id: number, functions: number): string {
  const kinds = [fee, search, total, twin];
  const names = Array.from({ length: functions }, (_, n) => `f${n}`);
  const sources = names.map((name, n) => `export const ${name} = ${kinds[n % kinds.length]?.(n)};`);
  return `import { api, defineModule, toResult } from "@x/descripex";
export interface Entry { account: \`0x\${string}\`; amount: bigint; memo: Uint8Array | null; parts: Entry[] }
export interface Query { side?: "debit" | "credit"; range?: [number, number]; onEntry?: (entry: Entry) => void }
${sources.join("\n")}
export const ledger${id} = defineModule({
  name: "Books.Ledger${id}",
  namespace: "/ledger${id}",
  description: "Record, search and total the entries of one ledger, in base units.",
  functions: { ${names.join(", ")} },
});`;
}

function fee(n: number): string {
  return `api("Work out a fee.", {
  params: { amount: { description: "In base units" }, tier: { description: "Basis points", default: ${n} } },
  returns: { type: "bigint", description: "The fee" },
  examples: [{ args: { amount: 10000n }, result: ${n}n }],
  effect: "pure",
}, (amount: bigint, tier = ${n}): bigint => (amount * BigInt(tier)) / 10000n)`;
}

function search(): string {
  return `api("Find entries.", {
  params: { query: { description: "What to find", fields: {
    side: { description: "Which side", default: "debit" },
    range: { description: "First and last day" },
    onEntry: { description: "Called for each" },
  } } },
  composesWith: ["f0"],
  effect: "read",
}, async ({ side = "debit" }: Query): Promise<Entry[]> => (side === "debit" ? [] : []))`;
}

function total(): string {
  return `api("Add up entries.", {
  params: { entries: { description: "The entries" } },
  errors: { unbalanced: "They do not add up" },
  effect: "pure",
}, (entries: readonly Entry[]) => ({ count: entries.length, sum: entries.reduce((sum, e) => sum + e.amount, 0n) }))`;
}

function twin(n: number): string {
  return `toResult(f${n - 1})`;
}
