import { expectTypeOf, test } from "vitest";
import { type ApiError, api, defineModule, type Result, toResult } from "../index.js";

test("api keeps a param that has a default, without an annotation", () => {
  const fee = api("Fee.", {}, (amount: bigint, points = 30): bigint => amount * BigInt(points));
  expectTypeOf(fee).toEqualTypeOf<(amount: bigint, points?: number) => bigint>();
});

test("api keeps optional params, rest params and async returns", () => {
  const load = api(
    "Load.",
    {},
    async (id: string, at?: number, ...tags: string[]) => [id, at, tags].length,
  );
  expectTypeOf(load).toEqualTypeOf<
    (id: string, at?: number, ...tags: string[]) => Promise<number>
  >();
});

test("api keeps generics, with or without declared errors", () => {
  const same = api("Same.", {}, <T>(value: T): T => value);
  const first = api(
    "First.",
    { errors: { empty: "No items" } },
    <T>(items: T[]): T => items[0] as T,
  );
  expectTypeOf(same(1n as const)).toEqualTypeOf<1n>();
  expectTypeOf(first(["a"])).toEqualTypeOf<string>();
  // @ts-expect-error: not an array
  first(1);
});

test("a twin has the same params, and an error typed with the declared codes", () => {
  const half = api(
    "Half.",
    { errors: { odd: "Odd", negative: "Negative" } },
    (n: number, by = 2) => n / by,
  );
  expectTypeOf(toResult(half)).toEqualTypeOf<
    (n: number, by?: number) => Result<number, ApiError<"odd" | "negative">>
  >();
});

test("the twin of an async function resolves to a result", () => {
  const load = api("Load.", { errors: { gone: "Gone" } }, async (id: string) => id.length > 0);
  expectTypeOf(toResult(load)("a")).toEqualTypeOf<Promise<Result<boolean, ApiError<"gone">>>>();
});

test("a twin keeps generics", () => {
  const same = api("Same.", {}, <T>(value: T): T[] => [value]);
  expectTypeOf(toResult(same)("a" as string)).toEqualTypeOf<Result<string[]>>();
});

test("a module keeps its functions' types and drops other exports", () => {
  const module = defineModule({ name: "M", functions: { one: () => 1, version: "1" } });
  expectTypeOf(module.functions).toEqualTypeOf<{ readonly one: () => 1 }>();
});

test("a misspelt key of a declaration does not compile", () => {
  // @ts-expect-error: `parms` is no key of a declaration
  api("Bad.", { parms: {} }, () => 1);
});

test("api lends no type to a param that has none", () => {
  // @ts-expect-error: an implicit any, as it is outside api
  const loose = api("Loose.", {}, (amount) => amount);
  expectTypeOf(loose).parameter(0).toBeAny();
  // @ts-expect-error: not a function
  api("Nothing.", {}, {});
});
