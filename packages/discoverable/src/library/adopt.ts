import {
  ApiError,
  api,
  buildManifest,
  defineModule,
  type ManifestFunction,
  type ManifestModule,
  type Module,
  toResult,
} from "@x/descripex";
import { bindMethods, withDeclaration } from "@x/descripex/toolkit";
import { type Library, libraryOf } from "./library.js";
import { checkManifest, type ManifestJson } from "./validate-manifest.js";

type Holder = Readonly<Record<string, unknown>>;
type Callable = (...args: unknown[]) => unknown;

const ABSENT = "the package's types have it, but its code does not";

export const adopt = /* @__PURE__ */ api(
  "Make a library of any package, from its exports and the manifest that descripex adopt read from its types.",
  {
    params: {
      exports: { description: "The package, as import() or require() gives it" },
      manifest: { description: "What descripex adopt wrote for it" },
    },
    returns: { type: "Library", description: "A library, which composes like any other" },
    errors: {
      invalid_module: "The exports are neither an object nor a function",
      invalid_manifest: "The manifest is malformed",
      invalid_declaration: "A declared schema gives no JSON Schema",
      manifest_mismatch: "The manifest is of another package",
    },
    composesWith: ["discoverable"],
    effect: "pure",
  },
  (exports: object, manifest: ManifestJson): Library => {
    if (exports instanceof Promise) {
      throw new ApiError("invalid_module", "exports is a promise. Await the import first.");
    }
    if (!isHolder(exports)) {
      throw new ApiError("invalid_module", "exports must be what import() gives for the package.");
    }
    // A copy, so that a later change to the caller's object cannot alter what `call` allows.
    const { modules } = structuredClone({ modules: checkManifest(manifest).modules });
    const roots = rootsOf(exports);
    const adopted = modules.map((entry) => {
      const holders = roots.flatMap((root) => holderAt(root, pathOf(entry, modules[0])));
      return adoptModule(entry, holders, roots);
    });
    const functions = adopted.flatMap(([, entry]) => entry.functions);
    const found = functions.filter((fn) => fn.hints?.notCallable !== ABSENT);
    if (found.length * 2 < functions.length || found.length === 0) {
      const message = `The package has ${found.length} of the manifest's ${functions.length} functions. Run "descripex adopt" on the package that you import.`;
      throw new ApiError("manifest_mismatch", message);
    }
    return libraryOf(new Map(adopted));
  },
);

export const tryAdopt = /* @__PURE__ */ toResult(adopt);

// Imported, a CommonJS package is under `default`, and one compiled from an ES module may have its
// own `default` under that.
function rootsOf(exports: Holder): Holder[] {
  const [outer] = holderAt(exports, ["default"]);
  return [exports, ...(outer ? [outer, ...holderAt(outer, ["default"])] : [])];
}

/** The exports that lead to a module: `ox.Hex` is at `Hex` in the package `ox`. */
function pathOf({ module }: ManifestModule, root: ManifestModule | undefined): string[] {
  const prefix = `${root?.module}.`;
  return module.startsWith(prefix) ? module.slice(prefix.length).split(".") : [];
}

function holderAt(root: Holder, path: readonly string[]): Holder[] {
  const found = path.reduce<unknown>((up, key) => (isHolder(up) ? up[key] : undefined), root);
  return isHolder(found) ? [found] : [];
}

function adoptModule(
  entry: ManifestModule,
  holders: readonly Holder[],
  roots: readonly Holder[],
): readonly [Module, ManifestModule] {
  const found = entry.functions.map((fn) => ({
    fn,
    ...(fn.isDefault ? findDefault(roots) : findNamed(holders, fn.name)),
  }));
  const define = (functions: readonly (readonly [string, unknown])[]): Module =>
    defineModule({
      name: entry.module,
      description: entry.description || undefined,
      namespace: entry.namespace || undefined,
      functions: Object.fromEntries(functions),
    });
  const [live] = buildManifest([define(found.map(({ fn, target }) => [fn.name, target]))]).modules;
  const declarations = new Map(live?.functions.map(({ name, hints }) => [name, hints]));

  const functions = found.map(({ fn, target }): ManifestFunction => {
    if (target === undefined)
      return { ...fn, hints: fn.hints && { ...fn.hints, notCallable: ABSENT } };
    const declared = declarations.get(fn.name);
    return declared ? withDeclaration(fn, declared) : fn;
  });
  const bound = bindMethods(found.map(({ target = refuse, holder }) => [target, holder]));
  return [define(found.map(({ fn }, index) => [fn.name, bound[index]])), { ...entry, functions }];
}

interface Found {
  readonly target?: Callable;
  /** What the function gets as `this`. */
  readonly holder?: Holder;
}

function findNamed(holders: readonly Holder[], name: string): Found {
  const isExported = (value: unknown): value is Callable =>
    typeof value === "function" && value !== (Function.prototype as unknown as Holder)[name];
  const target = holders.map((holder) => holder[name]).find(isExported);
  // Of a CommonJS package's two faces, the inner one is the object that its code knows.
  return target ? { target, holder: holders.findLast((holder) => holder[name] === target) } : {};
}

function findDefault(roots: readonly Holder[]): Found {
  return { target: roots.findLast((root) => typeof root === "function") as Callable | undefined };
}

function refuse(): never {
  throw new ApiError("not_callable", `This function cannot be called: ${ABSENT}.`);
}

function isHolder(value: unknown): value is Holder {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}
