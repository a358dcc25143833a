import { type ApiError, isApiError } from "../error.js";
import { api } from "./api.js";
import { type Attachment, attach, attachmentOf, wrap } from "./attachment.js";
import type { AnyFunction, Declaration, Throws } from "./declaration.js";
import { malformed } from "./rules.js";

/** A value, or the error that took its place. */
export type Result<Value, Failure = ApiError> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly error: Failure };

/** What a `try` twin returns, for a function that returns `Value`. */
export type Tried<Value, Code extends string = string> = [Value] extends [never]
  ? Result<never, ApiError<Code>>
  : [Value] extends [PromiseLike<infer Settled>]
    ? Promise<Result<Settled, ApiError<Code>>>
    : Result<Value, ApiError<Code>>;

/** The type of the `try` twin of a function that declares its errors. */
export type Twin<Fn> = Fn extends ((...args: infer Args) => infer Value) & Throws<infer Code>
  ? (...args: Args) => Tried<Value, Code>
  : never;

// TypeScript carries type parameters through a wrapper only for a bare function type, so a
// function with declared errors gets typed codes, and any other keeps its generics.
function makeTwin<Fn extends Throws<string>>(fn: Fn): Twin<Fn>;
function makeTwin<Args extends unknown[], Value>(
  fn: (...args: Args) => Value,
): (...args: Args) => Tried<Value>;
function makeTwin(fn: AnyFunction): AnyFunction {
  if (typeof fn !== "function") throw malformed("fn", "must be a function.");
  const twin = wrap(fn, (self, args) => {
    try {
      const value: unknown = Reflect.apply(fn, self, args);
      return isThenable(value) ? Promise.resolve(value).then(success, failure) : success(value);
    } catch (error) {
      return failure(error);
    }
  });
  const attachment = attachmentOf(fn);
  return attachment === null ? twin : attach(twin, { ...describeTwin(attachment), twinOf: fn });
}

export const toResult = /* @__PURE__ */ api(
  "Make the try twin of a function: it returns expected errors as values, while a bug still throws.",
  {
    params: { fn: { description: "A function that throws, or rejects with, an ApiError" } },
    returns: { type: "function", description: "The twin, declared like the original" },
    composesWith: ["api"],
    effect: "pure",
  },
  makeTwin,
);

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === "function";
}

function success(value: unknown): Result<unknown> {
  return { ok: true, value };
}

function failure(error: unknown): Result<never> {
  if (isApiError(error)) return { ok: false, error };
  throw error;
}

function describeTwin({ description, declaration }: Attachment): Attachment {
  const { returns, examples } = declaration;
  const twin: Declaration = {
    ...declaration,
    returns: {
      type: returns?.type === undefined ? "Result" : `Result<${returns.type}>`,
      description: `An object with ok and either value or error${
        returns?.description === undefined ? "" : `. The value: ${returns.description}`
      }`,
      example: returns?.example === undefined ? undefined : success(returns.example),
    },
    examples: examples?.map(({ args, result }) =>
      result === undefined ? { args } : { args, result: success(result) },
    ),
  };
  return { description: `${description} Returns errors instead of throwing.`, declaration: twin };
}
