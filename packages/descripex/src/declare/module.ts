import { ApiError } from "../error.js";
import { isRecord } from "../json.js";
import { api } from "./api.js";
import type { AnyFunction } from "./declaration.js";
import { malformed, shape, text } from "./rules.js";
import { toResult } from "./to-result.js";

const BRAND = /* @__PURE__ */ Symbol.for("descripex.module");
const RECEIVER = /* @__PURE__ */ Symbol.for("descripex.receiver");

/** A named group of functions, made by `defineModule`. */
export interface Module<Functions = Readonly<Record<string, AnyFunction>>> {
  readonly name: string;
  /** The name's last segment, in lower case. */
  readonly shortName: string;
  readonly namespace: string | null;
  readonly description: string | null;
  readonly functions: Functions;
}

/** What `defineModule` takes. */
export interface ModuleDefinition<Exports extends object = object> {
  readonly name: string;
  readonly namespace?: string;
  readonly description?: string;
  readonly functions: Exports;
}

/** The members of `Exports` that are functions. */
export type FunctionsOf<Exports> = {
  readonly [Key in keyof Exports as Exports[Key] extends AnyFunction ? Key : never]: Exports[Key];
};

export const defineModule = /* @__PURE__ */ api(
  "Group functions into a named module. Any library can join, with or without declarations.",
  {
    params: {
      definition: {
        description: "The module",
        fields: {
          name: { description: "Its full name, with dots between segments, such as Dex.Fees" },
          namespace: { description: "A path that is its alone, such as /fees", optional: true },
          description: { description: "What it is for, in a sentence", optional: true },
          functions: { description: "Its functions by name; other values are left out" },
        },
      },
    },
    returns: { type: "Module", description: "The module, frozen" },
    errors: { invalid_declaration: "A field is malformed; the message names it" },
    composesWith: ["describe", "buildManifest"],
    effect: "pure",
  },
  <Exports extends object>(definition: ModuleDefinition<Exports>): Module<FunctionsOf<Exports>> => {
    shape({ name: moduleName, namespace: text, description: text, functions: exported }, [
      "name",
      "functions",
    ])(definition, "module");
    const functions = Object.entries(definition.functions).filter(
      ([, value]) => typeof value === "function",
    );
    const module = {
      name: definition.name,
      shortName: shortNameOf(definition.name),
      namespace: definition.namespace ?? null,
      description: definition.description ?? null,
      functions: Object.freeze(Object.fromEntries(functions)) as FunctionsOf<Exports>,
    };
    const hidden = { [BRAND]: { value: true }, [RECEIVER]: { value: definition.functions } };
    return Object.freeze(Object.defineProperties(module, hidden));
  },
);

export const tryDefineModule = /* @__PURE__ */ toResult(defineModule);

/** Whether a value came from `defineModule`, in any installed version of this package. */
export function isModule(value: unknown): value is Module {
  return isRecord(value) && BRAND in value;
}

/** The object that a module's functions were taken from, which its methods need as `this`. */
export function receiverOf(module: Module): unknown {
  return RECEIVER in module ? module[RECEIVER] : module.functions;
}

/** Throws `invalid_module` unless the value at `path` is a module. */
export function checkModule(value: unknown, path: string): Module {
  if (isModule(value)) return value;
  throw new ApiError("invalid_module", `${path} is not a module. Make one with defineModule.`);
}

/** The last segment of a module's name, in lower case. */
export function shortNameOf(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1).toLowerCase();
}

function moduleName(value: unknown, path: string): void {
  text(value, path);
  if (
    (value as string).split(".").some((segment) => segment === "" || segment !== segment.trim())
  ) {
    throw malformed(path, 'must be segments with single dots between them, such as "Dex.Fees".');
  }
}

function exported(value: unknown, path: string): void {
  if (value instanceof Promise) throw malformed(path, "is a promise. Await it first.");
  // A CommonJS library may be a function that carries the others.
  if (!isRecord(value) && typeof value !== "function") {
    throw malformed(path, "must be an object of functions by name.");
  }
}
