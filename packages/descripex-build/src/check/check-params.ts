import type { JsonSchema, ParamHint } from "@x/descripex";
import { didYouMean, markClasses, nearestName } from "@x/descripex/toolkit";
import { schemaFault } from "../manifest-faults.js";
import type { TracedFunction } from "../run/protocol.js";
import type { Finding } from "../run/salvage.js";
import { deriveSchema } from "../schema/derive-schema.js";
import { type CodeKey, readKeys } from "../source/keys.js";
import type { CodeParam } from "../source/params.js";
import type { CodeFunction } from "../source/signature.js";
import type ts from "../typescript.cjs";
import { wireMismatch } from "./wire-mismatch.js";

const PARAMS = ["declaration", "params"];
const UNTYPED_KEY: CodeKey = { types: [], isOptional: false };

/** Where a declaration's params disagree with the code's: names, order, count and fields. */
export function checkParams(
  checker: ts.TypeChecker,
  { hints, malformed }: TracedFunction,
  code: CodeFunction | undefined,
): Finding[] {
  const faults: Finding[] = [];
  const add = (path: readonly string[], message: string): void => {
    faults.push({ path, message });
  };

  /** Whether there is a schema, and a sound one. */
  function checkSchema(schema: JsonSchema | undefined, path: readonly string[]): boolean {
    const fault = schema === undefined ? undefined : schemaFault(schema);
    if (fault) add([...path, "schema"], `this schema is not JSON Schema 2020-12: ${fault}.`);
    return schema !== undefined && !fault;
  }

  function checkValue(
    hint: ParamHint,
    { types, isOptional, patternKeys }: Pick<CodeParam, "types" | "isOptional" | "patternKeys">,
    label: string,
    path: readonly string[],
  ): void {
    if (checkSchema(hint.schema, path) && !hint.secret && !hint.host && types.length > 0) {
      const { schema } = deriveSchema(checker, types, { name: label, side: "input" });
      const fault = wireMismatch(markClasses(hint.schema as JsonSchema, schema), schema, label);
      if (fault) add([...path, "schema"], fault);
    }
    if (hint.optional && !isOptional && types.length > 0) {
      const mark = hint.default === undefined ? "optional" : "default";
      add(
        [...path, mark],
        `"${label}" is required in the code. Remove its "${mark}", or make it optional there.`,
      );
    }
    if (hint.fields === undefined || (types.length === 0 && patternKeys === undefined)) return;
    const { keys, isOpen } =
      types.length > 0
        ? readKeys(checker, types)
        : { keys: new Map(patternKeys?.map((key) => [key, UNTYPED_KEY])), isOpen: false };
    const fields = new Map(Object.entries(hint.fields));
    const undeclared = new Set([...keys.keys()].filter((key) => !fields.has(key)));
    for (const [name, field] of fields) {
      const [key, place] = [keys.get(name), [...path, "fields", name]];
      if (key !== undefined) {
        checkValue(field, key, `${label}.${name}`, place);
      } else if (!isOpen) {
        const advice = didYouMean(name, undeclared) || " Remove it, or add it to the type.";
        undeclared.delete(nearestName(name, undeclared) ?? "");
        add(place, `the type of "${label}" has no key "${name}".${advice}`);
      }
    }
    for (const name of undeclared) {
      add([...path, "fields"], `"${label}.${name}" is not declared. Add it to fields.`);
    }
  }

  checkSchema(hints.returns?.schema, ["declaration", "returns"]);
  if (code === undefined) return faults;
  const declared = hints.paramOrder;
  const partners = pair(declared, code.params);
  const nameOf = (param: CodeParam): string =>
    param.names[0] ?? partners.get(param) ?? `a name for param ${code.params.indexOf(param) + 1}`;

  for (const param of code.params) {
    const name = partners.get(param);
    if (name === undefined) {
      const position = code.params.indexOf(param) + 1;
      const what = param.names[0] === undefined ? "(destructured)" : `"${param.names[0]}"`;
      add(PARAMS, `param ${position} ${what} is not declared. Add it to params.`);
      continue;
    }
    if (param.names.length > 0 && !answersTo(param, name)) {
      add([...PARAMS, name], `the code calls "${name}" "${nameOf(param)}". Rename one of them.`);
    }
    if (malformed.includes(name)) continue;
    const isOptional = param.isOptional || param.isRest;
    checkValue(hints.params[name] as ParamHint, { ...param, isOptional }, name, [...PARAMS, name]);
  }
  const paired = code.params.flatMap((param) => partners.get(param) ?? []);
  for (const name of declared.filter((each) => !paired.includes(each))) {
    add([...PARAMS, name], `the code has no param "${name}". Remove it from params.`);
  }
  const misplaced = declared
    .filter((name) => paired.includes(name))
    .find((n, i) => n !== paired[i]);
  if (misplaced !== undefined) {
    const order = code.params.map(nameOf).join(", ");
    add(
      [...PARAMS, misplaced],
      `params are out of order. Declare them as the code does: ${order}.`,
    );
  }
  return faults;
}

// By name first. What is left pairs up in order: those are destructured or misnamed.
function pair(declared: readonly string[], params: readonly CodeParam[]): Map<CodeParam, string> {
  const partners = new Map<CodeParam, string>();
  const free = new Set(declared);
  const take = (param: CodeParam, name: string | undefined): void => {
    if (name !== undefined && !partners.has(param) && free.delete(name)) partners.set(param, name);
  };
  for (const param of params) {
    take(
      param,
      [...free].find((name) => answersTo(param, name)),
    );
  }
  for (const [index, param] of params.entries()) take(param, declared[index]);
  for (const param of params) take(param, [...free][0]);
  return partners;
}

// A leading underscore only tells the compiler that the param is unused.
function answersTo(param: CodeParam, name: string): boolean {
  return param.names.includes(name) || param.names.includes(`_${name}`);
}
