import { ApiError, type JsonSchema, type Manifest, type ParamHint } from "@x/descripex";
import { areShapes, manifestFaults, schemaFault } from "../manifest-faults.js";
import { readJson } from "../read-json.js";

/** A manifest from a file, sound enough to compare. */
export function readManifest(file: string): Manifest {
  const value = readJson(file);
  const rejections = manifestFaults(value);
  const faults = rejections.length > 0 ? rejections : [...contradictions(value as Manifest)];
  if (faults.length === 0) return value as Manifest;
  const more = faults.length > 3 ? `; and ${faults.length - 3} more` : "";
  const reasons = faults.slice(0, 3).join("; ") + more;
  throw new ApiError("invalid_file", `${file} is not a manifest: ${reasons}.`);
}

// What the manifest's own JSON Schema cannot say.
function* contradictions({ modules, types }: Manifest): Generator<string> {
  if (types && !areShapes(types.shapes)) yield "types.shapes is malformed";
  yield* repeats(modules.map(({ module }) => module));
  for (const { module, functions } of modules) {
    yield* repeats(functions.map(({ name }) => `${module}.${name}`));
    for (const { name, hints } of functions) {
      if (hints === null) continue;
      const place = `${module}.${name}`;
      for (const { params, paramOrder, returns } of [hints, ...(hints.overloads ?? [])]) {
        if (Object.keys(params).sort().join() !== paramOrder.toSorted().join()) {
          yield `params and paramOrder of ${place} name different params`;
        }
        for (const schema of [...schemasOf(params), returns?.schema ?? true]) {
          const fault = schemaFault(schema);
          if (fault) yield `a schema of ${place} is not JSON Schema 2020-12 (${fault})`;
        }
      }
    }
  }
}

function* repeats(names: readonly string[]): Generator<string> {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name)) yield `${name} is listed twice`;
    seen.add(name);
  }
}

function schemasOf(params: Readonly<Record<string, ParamHint>> = {}): JsonSchema[] {
  return Object.values(params).flatMap(({ schema = true, fields }) => [
    schema,
    ...schemasOf(fields),
  ]);
}
