import type { Effect, ParamKind } from "../declare/declaration.js";
import type { Json, JsonObject, JsonSchema } from "../json.js";

/** Everything that is known of some modules, as plain JSON. */
export interface Manifest {
  readonly version: "1.0";
  readonly generatedAt?: string;
  readonly modules: readonly ManifestModule[];
  readonly types?: ManifestTypes;
}

/** What the functions' types mean, callbacks included. Only `descripex diff` reads it. */
export interface ManifestTypes {
  /** By module and function, the place of its type in `shapes`. */
  readonly functions: Readonly<Record<string, Readonly<Record<string, number>>>>;
  readonly shapes: readonly Json[];
}

/** One module in a manifest. */
export interface ManifestModule {
  readonly module: string;
  readonly namespace: string | null;
  readonly description: string | null;
  readonly functions: readonly ManifestFunction[];
}

/** One function in a manifest. */
export interface ManifestFunction {
  readonly name: string;
  /** How many params it has, optional ones included. */
  readonly arity: number;
  /** How many of them are optional. */
  readonly defaults: number;
  /** Its name and its params' names, such as `swapFee(amount, basisPoints)`. */
  readonly signature: string;
  readonly description: string | null;
  /** Its TypeScript signature, which `descripex build` adds. */
  readonly spec: string | null;
  readonly hints: Hints | null;
  /** It is the default export of an adopted package, whatever its name. */
  readonly isDefault?: true;
}

/** One way to call a function. */
export interface Overload {
  readonly description?: string;
  readonly params: Readonly<Record<string, ParamHint>>;
  readonly paramOrder: readonly string[];
  readonly returns?: ReturnsHint;
  /** What to use instead. */
  readonly deprecated?: string;
  /** Why JSON cannot make the call, where no schema shows it. */
  readonly notCallable?: string;
}

/** A declaration as JSON, or what an adopted function's types and doc comment say. */
export interface Hints extends Overload {
  readonly description: string;
  /** With several signatures, each one. A call must fit one of them, by its own names. */
  readonly overloads?: readonly Overload[];
  /** The doc comment after its summary. */
  readonly details?: string;
  /** The doc comment's `@throws`. */
  readonly throws?: readonly string[];
  /** The doc comment's `@example`s. */
  readonly codeExamples?: readonly string[];
  readonly errors?: Readonly<Record<string, string>>;
  readonly composesWith?: readonly string[];
  readonly examples?: readonly ExampleHint[];
  readonly effect?: Effect;
  /** On a `try` twin, the name of the function that throws. */
  readonly twinOf?: string;
}

/** A param, or a key of an options object, as JSON. */
export interface ParamHint {
  readonly kind: ParamKind;
  readonly description: string;
  readonly source?: string;
  readonly default?: Json;
  /** It may be left out. Set with every `default` too. */
  readonly optional?: true;
  /** It gathers the remaining arguments, and its schema is that of their array. */
  readonly rest?: true;
  readonly secret?: true;
  /** Only a host supplies it. Unlike a secret, it may show in results. */
  readonly host?: true;
  /** Stands alone: a `$ref` in it points into its own `$defs`. */
  readonly schema?: JsonSchema;
  readonly fields?: Readonly<Record<string, ParamHint>>;
}

/** What a function gives back, as JSON. For a promise, this is what it resolves to. */
export interface ReturnsHint {
  readonly type?: string;
  readonly description?: string;
  readonly example?: Json;
  readonly schema?: JsonSchema;
  /** The methods of an adopted function's result, which a call leaves out. */
  readonly omits?: readonly string[];
}

/** A call and its result, as JSON. */
export interface ExampleHint {
  readonly args: readonly Json[] | JsonObject;
  readonly result?: Json;
}
