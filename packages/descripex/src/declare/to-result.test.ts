import { expect, test } from "vitest";
import { ApiError, api, apiOf, defineModule, toResult } from "../index.js";

const odd = new ApiError("odd", "n is odd.");
const half = api(
  "Halve.",
  {
    params: { n: { description: "Even" } },
    errors: { odd: "n is odd" },
    examples: [{ args: [4], result: 2 }],
  },
  (n) => {
    if (n.valueOf() % 2 === 1) throw odd;
    return n / 2;
  },
);

test("a twin returns the value or our error, and a bug still throws", () => {
  const tryHalf = toResult(half);
  expect(tryHalf(4)).toEqual({ ok: true, value: 2 });
  expect(tryHalf(3)).toEqual({ ok: false, error: odd });
  expect(() => tryHalf(null)).toThrow(TypeError);
});

test("the twin of an async function does the same", async () => {
  const tryHalf = toResult(async (n) => half(n));
  expect(await tryHalf(4)).toEqual({ ok: true, value: 2 });
  expect(await tryHalf(3)).toEqual({ ok: false, error: odd });
  await expect(tryHalf(null)).rejects.toThrow(TypeError);
});

test("another library's error is a bug, even with a code", () => {
  const twin = toResult(() => {
    throw Object.assign(new Error("no file"), { code: "ENOENT" });
  });
  expect(twin).toThrow("no file");
});

test("a twin is declared like its original, with results in its examples", () => {
  const module = defineModule({ name: "M", functions: { half, tryHalf: toResult(half) } });
  expect(apiOf(module, "tryHalf")).toMatchObject({
    twinOf: "half",
    paramOrder: ["n"],
    errors: { odd: "n is odd" },
    examples: [{ args: [4], result: { ok: true, value: 2 } }],
  });
});
