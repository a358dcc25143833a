import { api, apiOf, toResult } from "@x/descripex";
import fc from "fast-check";
import { expect, test } from "vitest";
import { adopt } from "./adopt.js";
import { discoverable } from "./discoverable.js";

/** The manifest that types would give, for functions that all take `params`. */
function manifestOf(functionsByModule, params = {}) {
  const paramOrder = Object.keys(params);
  const entryOf = (name) => ({
    ...{ name, arity: paramOrder.length, defaults: 0, signature: `${name}()`, spec: null },
    ...{ description: "Typed.", hints: { description: "Typed.", params, paramOrder } },
  });
  const modules = Object.entries(functionsByModule).map(([module, names]) => ({
    ...{ module, namespace: null, description: null },
    functions: names.map(entryOf),
  }));
  return { version: "1.0", modules };
}

test("a declared method and its twin get their object as this, and keep their declarations", async () => {
  class Counter {
    #count = 0;
    next() {
      return ++this.#count;
    }
  }
  const next = api("Count.", { effect: "write" }, Counter.prototype.next);
  const counter = Object.assign(new Counter(), { tryNext: toResult(next) });
  const till = { float: 50, counter };
  till.open = api("Open.", {}, function () {
    return this.float;
  });
  // As import() gives a CommonJS package.
  const exports = { ...till, float: undefined, default: till };
  const manifest = manifestOf({ till: ["open"], "till.counter": ["next", "tryNext"] });
  const library = discoverable([adopt(exports, manifest)]);

  expect(await library.call("till", "open")).toEqual({ ok: true, value: 50 });
  expect(await library.call("counter", "next")).toEqual({ ok: true, value: 1 });
  expect(await library.call("counter", "tryNext")).toEqual({ ok: true, value: 2 });
  expect(library.modules[1].functions.tryNext()).toEqual({ ok: true, value: 3 });
  expect(counter.next()).toBe(4);
  expect(apiOf(library.modules[1])).toMatchObject([
    { name: "next", effect: "write" },
    { name: "tryNext", twinOf: "next" },
  ]);
});

test("a field's own references are followed, whatever its name", async () => {
  const schema = { $ref: "#/$defs/Size", $defs: { Size: { type: "integer" } } };
  const names = fc.string({ unit: fc.constantFrom(...'/~01%# é"\\$&a'), minLength: 1 });
  const isFollowed = async (name) => {
    const fields = { [name]: { description: "A size", schema } };
    const set = api("Set.", { params: { sizes: { description: "Sizes", fields } } }, (x) => x);
    const typed = { type: "object", properties: { [name]: { type: "number" } } };
    const sizes = { kind: "value", description: "Sizes", schema: typed };
    const library = adopt({ set }, manifestOf({ shop: ["set"] }, { sizes }));
    const call = (size) => library.call("shop", "set", { sizes: { [name]: size } });
    expect(await call(2)).toEqual({ ok: true, value: { [name]: 2 } });
    expect((await call(2.5)).error.code).toBe("invalid_arguments");
  };
  await fc.assert(
    fc.asyncProperty(
      names.filter((name) => /[^\d ]/.test(name)),
      isFollowed,
    ),
    {
      seed: 1,
      numRuns: 40,
      examples: [["text/plain"], ["a~1b"]],
    },
  );
});
