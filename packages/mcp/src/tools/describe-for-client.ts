import { ApiError, describe, type ExampleHint, type Json, type JsonObject } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import type { Catalogue, Entry } from "../catalogue.js";
import { signaturesOf } from "./call-shape.js";

/** The three levels of `describe`, without what is hidden and what the host fills in. */
export function describeForClient(catalogue: Catalogue, module?: string, name?: string): unknown {
  if (module === undefined) {
    if (name === undefined) return describe(catalogue.manifest);
    throw new ApiError("invalid_arguments", "function needs its module. Search gives both.");
  }
  if (name !== undefined) return detail(catalogue, catalogue.find(module, name));
  return describe(catalogue.manifest, module).map((summary) => ({
    ...summary,
    ...(catalogue.find(module, summary.name).contract.obstacle !== null && { callable: false }),
  }));
}

function detail(catalogue: Catalogue, { served, contract, effect }: Entry): unknown {
  const full = describe(catalogue.manifest, served.module, served.name);
  const hosts = new Set(contract.slots.map((slot) => slot.path.join(".")));

  function withoutHosts(value: Json, prefix: string): Json {
    if (!isRecord(value)) return value;
    const entries = Object.entries(value as JsonObject).filter(([key]) => !hosts.has(prefix + key));
    return Object.fromEntries(
      entries.map(([key, each]) => [key, withoutHosts(each, `${prefix}${key}.`)]),
    );
  }
  const exampleFor = ({ args, result }: ExampleHint): unknown => {
    const names = served.hints?.paramOrder ?? [];
    const named = Array.isArray(args)
      ? Object.fromEntries(args.map((each, i) => [names[i], each]))
      : args;
    return { args: withoutHosts(named, ""), result };
  };

  const params = contract.params.map(({ name, hint, schema, required }) => [
    name,
    { ...hint, optional: required ? undefined : true, schema },
  ]);
  return {
    ...full,
    params: Object.fromEntries(params),
    examples: full?.examples.map(exampleFor),
    // The manifest's own overloads still hold what is the host's.
    overloads: served.hints?.overloads && signaturesOf(served.name, contract),
    effect: effect ?? null,
    ...(hosts.size > 0 && { suppliedByHost: [...hosts] }),
    ...(contract.obstacle !== null && { callable: false }),
  };
}
