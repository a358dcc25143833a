import { isApiError } from "@x/descripex";
import { isRecord, toJson } from "@x/descripex/toolkit";
import { explain, missing, unknownKey } from "../schema/explain.js";
import { type Fault, faultError } from "../schema/fault.js";
import { fromWire, refuseAmbiguous } from "../schema/from-wire.js";
import { SchemaNode, UNTYPED } from "../schema/schema-node.js";
import type { CallForm, Contract } from "./contract.js";
import { copyArguments } from "./copy-arguments.js";

type Given = Readonly<Record<string, unknown>>;

/** Checks a caller's arguments, and gives them by name in the types that the function takes. */
export type ArgumentReader = (args: unknown) => Map<string, unknown>;

/** Arguments in the types that the function takes, and the overload that they fit. */
interface Reading {
  readonly form: CallForm;
  readonly values: Map<string, unknown>;
}

/** The reader for one function. It keeps its compiled validators. */
export function argumentReader(contract: Contract): ArgumentReader {
  const read = formChooser(contract);
  return (args) => read(args).values;
}

/** Reads arguments as the first overload that they fit, by that overload's own names. */
export function formChooser(contract: Contract): (args: unknown) => Reading {
  const readers = contract.forms.map((form) => ({ form, read: formReader(form) }));
  const names = contract.params.map((param) => param.name);

  return (args) => {
    const given = copyArguments(args);
    refuseHostValues(contract, given);
    const named =
      readers.length === 1 ? readers : readers.filter(({ form }) => fitsNames(form, given));
    const refusals: (readonly Fault[])[] = [];
    for (const { form, read } of named) {
      try {
        return { form, values: read(given) };
      } catch (error) {
        if (!isApiError(error) || named.length === 1) throw error;
        refusals.push(error.details.faults as readonly Fault[]);
      }
    }
    if (refusals.length > 0) throw faultError("invalid_arguments", nearestFaults(refusals));
    const unknown = Object.keys(given).filter((name) => !names.includes(name));
    const forms = [...new Set(contract.forms.map(formText))].join(" or ");
    throw faultError("invalid_arguments", [
      ...unknown.map((name) => unknownKey("", name, names)),
      { path: "args", message: `must have the names of one overload: ${forms}.` },
    ]);
  };
}

function fitsNames({ params }: CallForm, given: Given): boolean {
  return (
    Object.keys(given).every((name) => params.some((param) => param.name === name)) &&
    params.every(({ name, required }) => !required || Object.hasOwn(given, name))
  );
}

function formText({ params }: CallForm): string {
  return `(${params.map(({ name, required }) => (required ? name : `${name}?`)).join(", ")})`;
}

/** The faults of the overload that came nearest, with what others would take at the same place. */
function nearestFaults(refusals: readonly (readonly Fault[])[]): Fault[] {
  const [nearest = []] = refusals.toSorted((a, b) => a.length - b.length);
  const rivals = refusals.filter((faults) => faults.length === nearest.length).flat();
  return nearest.map(({ path }) => {
    const messages = rivals.filter((each) => each.path === path).map((each) => each.message);
    return { path, message: [...new Set(messages)].join(" Or, for another overload, it ") };
  });
}

function formReader(form: CallForm): (given: Given) => Map<string, unknown> {
  const params = form.params.map((each) => ({ ...each, node: SchemaNode.of(each.schema) }));
  const names = params.map((param) => param.name);

  return (given) => {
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
      message:
        kind === "host"
          ? "is the host's to supply. Leave it out."
          : `is a ${kind}, which only the host may supply. Leave it out.`,
    }));
  if (faults.length > 0) throw faultError("invalid_arguments", faults);
}
