import {
  type ApiError,
  api,
  type Manifest,
  manifestSchema,
  type Overload,
  type Result,
} from "@x/descripex";
import { didYouMean } from "@x/descripex/toolkit";
import { Ajv2020, type ErrorObject, type ValidateFunction } from "ajv/dist/2020.js";
import { type Fault, faultError, pathTo } from "../schema/fault.js";
import { keysOf } from "../schema/pointer.js";

/** A manifest as TypeScript types an imported `manifest.json`, with its literals widened. */
export interface ManifestJson {
  readonly version: string;
  readonly modules: readonly unknown[];
}

/** The manifest, or an error that lists each fault. */
export type ManifestValidation = Result<
  Manifest,
  ApiError<"invalid_manifest"> & { readonly faults: readonly Fault[] }
>;

let validate: ValidateFunction<Manifest> | undefined;

export const validateManifest = /* @__PURE__ */ api(
  "Check that a value is a valid manifest, and list each fault with its JSON path.",
  {
    params: { value: { description: "The parsed content of a manifest.json" } },
    returns: {
      type: "ManifestValidation",
      description: "ok and the manifest, or an invalid_manifest error with its faults",
    },
    composesWith: ["discoverable"],
    examples: [
      {
        args: { value: { version: "1.0", modules: [] } },
        result: { ok: true, value: { version: "1.0", modules: [] } },
      },
    ],
    effect: "pure",
  },
  (value: unknown): ManifestValidation => {
    const options = { allErrors: true, verbose: true, meta: false, validateSchema: false };
    validate ??= new Ajv2020(options).compile<Manifest>(manifestSchema);
    const faults = validate(value) ? contradictions(value) : schemaFaults(validate.errors ?? []);
    if (faults.length === 0) return { ok: true, value: value as Manifest };
    return { ok: false, error: faultError("invalid_manifest", faults) };
  },
);

/** The value as a manifest. Throws `invalid_manifest` if it is none. */
export function checkManifest(value: unknown): Manifest {
  const result = validateManifest(value);
  if (result.ok) return result.value;
  throw result.error;
}

function schemaFaults(errors: readonly ErrorObject[]): Fault[] {
  // An "if" or "anyOf" error only says that the errors beside it occurred.
  const telling = errors.filter(({ keyword }) => keyword !== "if" && keyword !== "anyOf");
  return telling.map(({ instancePath, keyword, params, message, parentSchema }) => {
    const path = keysOf(instancePath).reduce(
      (parent, key) => pathTo(parent, /^\d{1,9}$/.test(key) ? Number(key) : key),
      "$",
    );
    if (keyword === "required") {
      return { path: pathTo(path, params.missingProperty), message: "is missing." };
    }
    if (keyword === "additionalProperties") {
      const advice = didYouMean(params.additionalProperty, Object.keys(parentSchema?.properties));
      return { path: pathTo(path, params.additionalProperty), message: `is unknown.${advice}` };
    }
    const allowed: unknown[] | undefined =
      keyword === "const" ? [params.allowedValue] : params.allowedValues;
    const choices = allowed?.map((each) => JSON.stringify(each)).join(" or ");
    return { path, message: choices === undefined ? `${message}.` : `must be ${choices}.` };
  });
}

/** What a JSON Schema cannot say: names are unique, and `paramOrder` lists the params. */
function contradictions({ modules }: Manifest): Fault[] {
  return [
    ...clashes(modules, "$.modules", "module"),
    ...clashes(modules, "$.modules", "namespace"),
    ...modules.flatMap(({ functions }, m) => [
      ...clashes(functions, `$.modules[${m}].functions`, "name"),
      ...functions.flatMap(({ hints }, f) => {
        if (hints === null) return [];
        const path = `$.modules[${m}].functions[${f}].hints`;
        const overloads = hints.overloads ?? [];
        return [
          ...misordered(hints, path),
          ...overloads.flatMap((each, o) => misordered(each, `${path}.overloads[${o}]`)),
        ];
      }),
    ]),
  ];
}

function misordered({ params, paramOrder }: Overload, path: string): Fault[] {
  const sorted = (names: readonly string[]): string => JSON.stringify(names.toSorted());
  if (sorted(paramOrder) === sorted(Object.keys(params))) return [];
  return [{ path: `${path}.paramOrder`, message: "must list exactly the keys of params." }];
}

function clashes<Item>(items: readonly Item[], path: string, key: keyof Item & string): Fault[] {
  const seen = new Map<unknown, number>();
  return items.flatMap((item, index) => {
    const first = seen.get(item[key]);
    if (first === undefined && item[key] !== null) seen.set(item[key], index);
    if (first === undefined) return [];
    const message = `is ${JSON.stringify(item[key])}, which clashes with ${path}[${first}]. Rename one.`;
    return [{ path: `${path}[${index}].${key}`, message }];
  });
}
