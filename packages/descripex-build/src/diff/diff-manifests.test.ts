import { expect, test } from "vitest";
import { feesManifest } from "../../test/manifests.js";
import { diffManifests } from "./diff-manifests.js";

const set = (pick, values) => (parts) => Object.assign(pick(parts), values);
const spec = (text) => set(({ fn }) => fn, { spec: text });
const both = (first, second) => (parts) => [first(parts), second(parts)];
const addParam =
  (more) =>
  ({ hints, param }) => {
    hints.params.extra = param({ type: "string" }, more);
    hints.paramOrder.push("extra");
  };
const addModule =
  (name) =>
  ({ manifest, module }) =>
    manifest.modules.push({ ...module, module: name, namespace: null });
const amount = (values) => set(({ params }) => params.amount, values);
const result = (schema) => set(({ hints }) => hints.returns, { schema });
const numberOrText = { anyOf: [{ type: "number" }, { type: "string" }] };

// What changes, the bump that it needs, and the bump that undoing it needs.
test.each([
  [
    "nothing but a time stamp",
    set(({ manifest }) => manifest, { generatedAt: "now" }),
    "none",
    "none",
  ],
  ["a module's wording", set(({ module }) => module, { description: "New." }), "patch", "patch"],
  ["a param's wording", amount({ description: "New" }), "patch", "patch"],
  [
    "a schema's wording",
    amount({ schema: { type: "number", description: "New" } }),
    "patch",
    "patch",
  ],
  ["an example", set(({ hints }) => hints, { examples: [{ args: [1] }] }), "patch", "patch"],
  [
    "a union's order",
    spec("fee(amount: Quote | number, options?: Options): number"),
    "patch",
    "patch",
  ],
  ["a new module", addModule("Dex.Pools"), "minor", "major"],
  ["a new module with a taken short name", addModule("Bank.Fees"), "major", "major"],
  ["a namespace", set(({ module }) => module, { namespace: "/f" }), "major", "major"],
  [
    "a new function",
    ({ module, fn }) => module.functions.push({ ...fn, name: "b" }),
    "minor",
    "major",
  ],
  [
    "a new optional param",
    both(
      addParam({ optional: true }),
      spec("fee(amount: number | Quote, options?: Options, extra?: string): number"),
    ),
    "minor",
    "major",
  ],
  ["a new required param", addParam({}), "major", "major"],
  ["the order of params", ({ hints }) => hints.paramOrder.reverse(), "major", "major"],
  ["a param made optional", amount({ optional: true }), "minor", "major"],
  ["a param made secret", amount({ secret: true }), "major", "major"],
  ["a default", set(({ params }) => params.options.fields.tier, { default: 5 }), "major", "major"],
  [
    "a lost key that no schema shows",
    ({ params }) => delete params.options.fields.signal,
    "major",
    "minor",
  ],
  [
    "a wider input",
    both(
      amount({ schema: numberOrText }),
      spec("fee(amount: number | string | Quote, options?: Options): number"),
    ),
    "minor",
    "major",
  ],
  [
    "a wider output",
    both(
      result(numberOrText),
      spec("fee(amount: number | Quote, options?: Options): number | string"),
    ),
    "major",
    "minor",
  ],
  ["an output that is no longer JSON", result(false), "major", "minor"],
  [
    "a lost member that no schema shows",
    spec("fee(amount: number, options?: Options): number"),
    "major",
    "minor",
  ],
  [
    "a lost member behind a wider schema",
    both(
      amount({ schema: numberOrText }),
      spec("fee(amount: number | string, options?: Options): number"),
    ),
    "major",
    "major",
  ],
  [
    "a result made async",
    spec("fee(amount: number | Quote, options?: Options): Promise<number>"),
    "major",
    "major",
  ],
  ["a new error", set(({ hints }) => hints.errors, { late: "Too late" }), "minor", "major"],
  [
    "an effect that reaches further",
    set(({ hints }) => hints, { effect: "write" }),
    "major",
    "minor",
  ],
  ["a lost declaration", set(({ fn }) => fn, { hints: null }), "major", "minor"],
])("%s", (_, change, bump, undoing) => {
  const [before, after] = [feesManifest(), feesManifest(change)];
  expect([diffManifests(before, after).bump, diffManifests(after, before).bump]).toEqual([
    bump,
    undoing,
  ]);
});
