import { fileURLToPath } from "node:url";
import { adoptPackage } from "@x/descripex-build/adopt";
import { adopt } from "@x/discoverable";
import { expect } from "vitest";

export const from = fileURLToPath(new URL("../..", import.meta.url));

/** An installed package: its own exports, what its types gave, and the library made of both. */
export async function adopted(name) {
  const exports = await import(/* @vite-ignore */ name);
  const adoption = await adoptPackage(name, { from, cache: false });
  return { name, exports, ...adoption, library: adopt(exports, adoption.manifest) };
}

/** A value as the manual says that it crosses the wire. */
export function wire(value) {
  const replace = (_, each) => {
    if (typeof each === "bigint") return String(each);
    if (each instanceof Uint8Array) return `0x${Buffer.from(each).toString("hex")}`;
    return each instanceof Set || each instanceof Map ? [...each] : each;
  };
  return JSON.parse(JSON.stringify(value, replace) ?? "null");
}

/** Calls a function both ways. `args` are written in the order of its params. */
export async function expectSameResult({ name, exports, library }, path, args) {
  const steps = path.split(".");
  const fn = steps.reduce((holder, key) => holder[key] ?? holder.default[key], exports);
  const called = await library.call(
    [name, ...steps.slice(0, -1)].join("."),
    steps.at(-1),
    wire(args),
  );
  expect(called, path).toEqual({ ok: true, value: wire(await fn(...Object.values(args))) });
}
