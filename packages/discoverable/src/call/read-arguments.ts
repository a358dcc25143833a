import { isRecord, toJson } from "@x/descripex/toolkit";
import { explain, missing, unknownKey } from "../schema/explain.js";
import { type Fault, faultError } from "../schema/fault.js";
import { fromWire, refuseAmbiguous } from "../schema/from-wire.js";
import { SchemaNode, UNTYPED } from "../schema/schema-node.js";
import type { Contract } from "./contract.js";
import { copyArguments } from "./copy-arguments.js";

/** Checks a caller's arguments, and gives them by name in the types that the function takes. */
export type ArgumentReader = (args: unknown) => Map<string, unknown>;

/** The reader for one function. It keeps its compiled validators. */
export function argumentReader(contract: Contract): ArgumentReader {
  const params = contract.params.map((each) => ({ ...each, node: SchemaNode.of(each.schema) }));
  const names = params.map((param) => param.name);

  return (args) => {
    const given = copyArguments(args);
    refuseHostValues(contract, given);
    const faults: Fault[] = Object.keys(given)
      .filter((name) => !names.includes(name))
      .map((name) => unknownKey("", name, names));
    const checked = params.flatMap(({ name, node, required }) => {
      if (!Object.hasOwn(given, name)) {
        if (required) faults.push(missing(node, name));
        return [];
      }
      const json = toJson(
        given[name],
        (path, found) => new TypeError(`${name}${path} is ${found}`),
      );
      faults.push(...explain(node, json, name));
      return [{ name, node, json }];
    });
    if (faults.length > 0) throw faultError("invalid_arguments", faults);
    return new Map(
      checked.map(({ name, node, json }) => {
        if (node.schema !== UNTYPED) return [name, fromWire(node, json, name)];
        // A real bigint, from a caller in JavaScript, needs no schema to be understood.
        refuseAmbiguous(given[name], name);
        return [name, given[name]];
      }),
    );
  };
}

function refuseHostValues({ slots }: Contract, given: unknown): void {
  const isGiven = (value: unknown, [key, ...rest]: readonly string[]): boolean =>
    key === undefined ||
    (isRecord(value) && Object.hasOwn(value, key) && isGiven(value[key], rest));
  const faults = slots
    .filter(({ path }) => isGiven(given, path))
    .map(({ kind, path }) => ({
      path: path.join("."),
      message: `is a ${kind}, which only the host may supply. Leave it out.`,
    }));
  if (faults.length > 0) throw faultError("invalid_arguments", faults);
}
