import type { JsonSchema } from "../json.js";

/** Any function at all. */
export type AnyFunction = (...args: never[]) => unknown;

/** `pure` depends on its arguments alone, `read` looks at the world, and `write` changes it. */
export type Effect = "pure" | "read" | "write";

/** The caller supplies a `value`, and must fetch `exchange_data` from its `source` first. */
export type ParamKind = "value" | "exchange_data";

/** A Standard Schema that can give a JSON Schema, as those of Zod 4 do. */
export interface StandardJsonSchema {
  readonly "~standard": {
    readonly jsonSchema: {
      readonly input: (options: { readonly target: "draft-2020-12" }) => unknown;
      readonly output: (options: { readonly target: "draft-2020-12" }) => unknown;
    };
  };
}

/** One param of a function, or one key of an options object. */
export interface ParamDeclaration {
  readonly description: string;
  readonly kind?: ParamKind;
  /** Where to get `exchange_data`. */
  readonly source?: string;
  readonly default?: unknown;
  /** It may be left out, though it has no `default`. `descripex build` reads this from the type. */
  readonly optional?: boolean;
  /** Takes the place of the schema that `descripex build` derives from the type. */
  readonly schema?: JsonSchema | StandardJsonSchema;
  /** Only a host may supply it, never the caller of `call`. */
  readonly secret?: boolean;
  /** Only a host may supply it, as with a secret, but its value may show in results. */
  readonly host?: boolean;
  readonly fields?: Readonly<Record<string, ParamDeclaration>>;
}

/** What a function gives back. */
export interface ReturnsDeclaration {
  readonly type?: string;
  readonly description?: string;
  readonly example?: unknown;
  readonly schema?: JsonSchema | StandardJsonSchema;
}

/** A call and its result. `args` are in order, or by name. */
export interface Example {
  readonly args: readonly unknown[] | Readonly<Record<string, unknown>>;
  readonly result?: unknown;
}

/** What `api` is told about a function. */
export interface Declaration<Code extends string = string> {
  /** In the function's own order. */
  readonly params?: Readonly<Record<string, ParamDeclaration>>;
  readonly returns?: ReturnsDeclaration;
  /** Each error code, with its meaning. */
  readonly errors?: Readonly<Record<Code, string>>;
  /** Functions of this module by name, and of others as `module.function`. */
  readonly composesWith?: readonly string[];
  readonly examples?: readonly Example[];
  readonly effect?: Effect;
}

/** Carries a function's error codes to its `try` twin. It exists only in types. */
export interface Throws<Code extends string> {
  readonly "~errors"?: Code;
}

/** A function's own type, plus its error codes if it declares any. */
export type Declared<Fn, Code extends string> = [Code] extends [never] ? Fn : Fn & Throws<Code>;
