import { ApiError, api, defineModule, toResult } from "@x/descripex";
import { BIGINT_SCHEMA as BIGINT } from "@x/descripex/toolkit";
import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, expect, test, vi } from "vitest";
import { arrives, probe } from "../../test/probe.js";
import { discoverable } from "../index.js";

const ANY = { schema: true };
const throwing = (error) => () => Promise.reject(error);

describe("names", () => {
  const fail = api("Fail.", {}, throwing(new ApiError("broken", "It broke.")));
  const functions = { fail, tryFail: toResult(fail), max: Math.max };
  const library = discoverable([defineModule({ name: "Shop", functions })]);

  test.each([
    ["shpo", "fail", "unknown_module", 'Did you mean "shop"?'],
    ["__proto__", "fail", "unknown_module", "Shop"],
    ["shop", "fial", "unknown_function", 'Did you mean "fail"?'],
    ["shop", "constructor", "unknown_function", '"constructor"'],
    ["shop", "__proto__", "unknown_function", '"__proto__"'],
    ["shop", "max", "not_callable", "no declaration"],
    ["shop", "tryFail", "broken", "It broke."],
  ])("%s.%s gives %s", async (module, fn, code, words) => {
    const error = { code, message: expect.stringContaining(words) };
    expect(await library.call(module, fn)).toMatchObject({ ok: false, error });
  });
});

describe("arguments", () => {
  test("go in the declared order, and one left out keeps its default", async () => {
    const optional = { ...ANY, optional: true };
    const { call, received } = probe({ a: ANY, b: optional, c: optional, d: optional });
    await call({ c: 3, a: 1 });
    expect(received).toStrictEqual([[1, undefined, 3]]);
  });

  test("that are wrong are all named, and nothing runs", async () => {
    const { call, received } = probe({ amount: { schema: BIGINT }, to: ANY });
    const { error } = await call({ amuont: "1", constructor: 1, to: 1 });
    expect(error.faults.map((fault) => fault.path)).toEqual(["amuont", "constructor", "amount"]);
    expect(error.message).toContain('Did you mean "amount"?');
    expect(received).toEqual([]);
  });

  test.each([null, [], "{}", new Map()])("must be an object: %j", async (args) => {
    expect((await probe({}).call(args)).error.code).toBe("invalid_arguments");
  });

  test.each(["9007199254740993", "-9007199254740992", "1e400"])(
    "%s is not rounded",
    async (text) => {
      const error = await arrives(true, JSON.parse(`{"a":[${text}]}`));
      expect(error.message).toMatch(/^value\.a\[0\] .*decimal string/);
    },
  );

  test("never carry __proto__", async () => {
    const error = await arrives(true, JSON.parse('{"__proto__":{"admin":true}}'));
    expect(error.message).toBe("value.__proto__ is unknown.");
  });

  test("may nest 64 levels and no more", async () => {
    const nested = (depth) => JSON.parse(`${"[".repeat(depth)}${"]".repeat(depth)}`);
    expect(await arrives(true, nested(64))).toEqual(nested(64));
    for (const depth of [65, 100_000]) {
      expect((await arrives(true, nested(depth))).message).toBe(
        "value is nested deeper than 64 levels.",
      );
    }
  });

  test("compile their validator once, on first use", async () => {
    const compile = vi.spyOn(Ajv2020.prototype, "getSchema");
    const { call } = probe({ amount: { schema: BIGINT } });
    expect(compile).toHaveBeenCalledTimes(0);
    for (const amount of ["1", "2", "x"]) await call({ amount });
    expect(compile).toHaveBeenCalledTimes(1);
    compile.mockRestore();
  });
});

test.each([
  [{ callback: { schema: false } }, {}, 'param "callback"'],
  [{}, { returns: { schema: false } }, "its result"],
  [{ a: { schema: { $ref: "#/nowhere" } } }, {}, "nothing ran"],
])("case %#: what JSON cannot call is not run", async (params, declaration, words) => {
  const { call, received } = probe(params, declaration);
  const { error } = await call({ a: 1 });
  expect(error).toEqual({ code: "not_callable", message: expect.stringContaining(words) });
  expect(received).toEqual([]);
});

test.each([null, { secret: {} }, { secrets: "key" }])(
  "the options %j are refused",
  async (options) => {
    expect((await probe({}).call({}, options)).error.code).toBe("invalid_option");
  },
);

describe("outcomes", () => {
  test("an error keeps its reason and details", async () => {
    const details = { hash: "0x01", resumeFrom: 7n, bad: () => {} };
    const thrown = new ApiError("outcome_unknown", "Check.", { reason: "timeout", details });
    expect((await probe({}, {}, throwing(thrown)).call()).error).toEqual({
      code: "outcome_unknown",
      reason: "timeout",
      message: "Check.",
      hash: "0x01",
      resumeFrom: "7",
    });
  });

  test("a write whose result JSON cannot carry is still a success", async () => {
    const result = await probe({}, { effect: "write" }, () => ({ a: new WeakMap() })).call();
    expect(result).toEqual({ ok: true, value: null, warning: expect.stringContaining("value.a") });
    const { error } = await probe({}, { effect: "read" }, () => Number.NaN).call();
    expect(error.code).toBe("invalid_result");
  });

  test.each([
    ["write", true],
    [undefined, true],
    ["pure", false],
  ])("a bug in a %s function warns of an effect: %s", async (effect, warns) => {
    const { error } = await probe({}, { effect }, throwing(new TypeError("oops"))).call();
    expect(error.code).toBe("internal_error");
    expect(error.message.includes("may have taken effect")).toBe(warns);
  });
});

describe("after a function has returned", () => {
  test("a secret that cannot be cleared costs a write its value, but not its success", async () => {
    const secrets = {
      vault: {
        get key() {
          throw new Error("s3cret is locked");
        },
      },
    };
    const call = (effect) => probe({}, { effect }, () => "s3cret").call({}, { secrets });
    const [written, read] = [await call("write"), await call("read")];
    expect(written).toEqual({ ok: true, value: null, warning: expect.stringContaining("its end") });
    expect(read.error.code).toBe("invalid_result");
    expect(JSON.stringify([written, read])).not.toContain("s3cret");
  });

  test("a lost result of an unknown effect says that the function completed", async () => {
    const { error } = await probe({}, {}, () => Number.NaN).call();
    expect(error).toMatchObject({ code: "invalid_result", completed: true });
  });
});

test.for([
  ["^a\\-b$", "a-b", "ab"],
  ["^[\\w-.]+$", "a-b.c", "a b"],
  ["^\\p{L}$", "é", "p{L}"],
])("the pattern %s takes %s and not %s, as a value and as a key", async ([pattern, good, bad]) => {
  const keyed = { patternProperties: { [pattern]: true }, additionalProperties: false };
  const { call } = probe({ text: { schema: { pattern } }, keyed: { schema: keyed } });
  expect((await call({ text: good, keyed: { [good]: 1 } })).ok).toBe(true);
  expect((await call({ text: bad, keyed: { [bad]: 1 } })).error.faults).toHaveLength(2);
});

test("a pattern that needs the flag u, and is invalid under it, is not misread", async () => {
  const { call } = probe({ text: { schema: { pattern: "^\\p{L}\\-$" } } });
  expect((await call({ text: "p{L}-" })).error.code).toBe("not_callable");
});
