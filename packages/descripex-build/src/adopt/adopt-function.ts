import type {
  Hints,
  JsonObject,
  JsonSchema,
  ManifestFunction,
  Overload,
  ParamHint,
} from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import { anyOfSchemas } from "../schema/any-of.js";
import {
  Gaps,
  listParts,
  type NamedParam,
  overloadParams,
  settledType,
} from "../schema/overload.js";
import { isAbsent, isBuiltIn, readKeys } from "../source/keys.js";
import { type CodeParam, readParams } from "../source/params.js";
import { requiredThis } from "../source/receiver.js";
import { shortTypeName, specOf } from "../source/spec.js";
import ts from "../typescript.cjs";
import type { Exported } from "./find-exports.js";
import { commentOf, commentsOf, type Docs, readDocs } from "./read-docs.js";
import { selectorSchema } from "./selector.js";

const OMITTED: ParamHint = { kind: "value", description: "A method", schema: false };
const OPTIONS_NAME = /^(options|opts|config|settings)/i;

/** A function's entry in a manifest, from its type and its doc comments alone. */
export function adoptFunction(
  checker: ts.TypeChecker,
  { name, symbol, type, isDefault }: Exported,
  owner: ts.Type,
): { readonly entry: ManifestFunction; readonly gaps: readonly Gaps[] } {
  const signatures = type.getCallSignatures();
  const outer = commentsOf(checker, symbol);
  const comments = signatures.map(
    ({ declaration }) => (declaration && commentOf(declaration)) ?? [],
  );
  const docs = readDocs([...outer, ...comments.flat()]);
  const gaps = signatures.map(() => new Gaps(checker));
  const overloads = signatures.map((signature, index) => {
    const own = readDocs([comments[index] ?? []].flat());
    const merged =
      signatures.length === 1 ? docs : { ...own, params: new Map([...docs.params, ...own.params]) };
    return adoptOverload(gaps[index] as Gaps, signature, merged, { name, owner });
  });

  const [first] = overloads as [Overload];
  const whole = overloads.length === 1 ? first : mergeOverloads(overloads);
  // One deprecated overload does not make the function so.
  const isAllDeprecated = overloads.every((overload) => overload.deprecated);
  const hints: Hints = {
    ...whole,
    description: docs.summary ?? "Not documented.",
    deprecated: isAllDeprecated ? first.deprecated : readDocs(outer).deprecated,
    details: docs.details,
    throws: orNone(docs.throws),
    codeExamples: orNone([
      ...new Set([
        ...docs.examples,
        ...comments.flat().flatMap((each) => readDocs([each]).examples),
      ]),
    ]),
    overloads: overloads.length > 1 ? overloads : undefined,
  };
  const longest =
    overloads.toSorted((a, b) => b.paramOrder.length - a.paramOrder.length)[0] ?? first;
  const entry: ManifestFunction = {
    name,
    arity: hints.paramOrder.length,
    defaults: Object.values(hints.params).filter((param) => param.optional).length,
    signature: `${name}(${hints.paramOrder.join(", ")})`,
    description: docs.summary ?? null,
    spec: specOf(checker, { signatures }, { name, paramNames: longest.paramOrder, isTwin: false }),
    hints,
    ...(isDefault && { isDefault }),
  };
  return { entry, gaps };
}

function adoptOverload(
  gaps: Gaps,
  signature: ts.Signature,
  docs: Docs,
  { name: fn, owner }: { readonly name: string; readonly owner: ts.Type },
): Overload {
  const { checker } = gaps;
  const code = readParams(checker, signature);
  const taken = code.flatMap((param) => param.names);
  const documented = [...docs.params.keys()].filter((name) => !name.includes("."));

  function nameOf(param: CodeParam, index: number): NamedParam {
    // A destructured param has a name only in the comment.
    const spare =
      documented[index] && !taken.includes(documented[index]) ? documented[index] : undefined;
    const own = param.names.find((name) => !/^__\d+$/.test(name));
    const name =
      own ??
      spare ??
      (taken.includes("options") || !param.patternKeys ? `arg${index + 1}` : "options");
    const [type] = param.types;
    const description = docs.params.get(name) ?? (type ? shortTypeName(checker, type) : "any");
    const selector = type && selectorSchema(checker, fn, type);
    return {
      name,
      hint: { kind: "value", description, schema: selector },
      fields: isClosed(checker, name, param) ? {} : undefined,
    };
  }

  const { params, paramOrder } = overloadParams(gaps, signature, nameOf);
  const described = Object.entries(params).map(([name, hint]): [string, ParamHint] => [
    name,
    { ...hint, schema: hint.schema && describeKeys(hint.schema, name, docs) },
  ]);
  const result = settledType(checker, signature);
  const omits = methodsBesideData(checker, result);
  const fields = omits && Object.fromEntries(omits.map((key) => [key, OMITTED]));
  const schema = gaps.derive([result], { name: "result", side: "output", fields }, true);
  const receiver = requiredThis(checker, signature);
  const rest = paramOrder.find((name) => params[name]?.rest && params[name].schema === false);
  const notCallable =
    receiver && !checker.isTypeAssignableTo(owner, receiver)
      ? `it needs a "this" of the type ${shortTypeName(checker, receiver)}`
      : rest &&
        `JSON cannot carry ${listParts(gaps.leftOut.filter(({ path }) => path.startsWith(rest)))}`;
  return {
    description: docs.summary,
    params: Object.fromEntries(described),
    paramOrder,
    returns: { type: shortTypeName(checker, result), description: docs.returns, schema, omits },
    deprecated: docs.deprecated,
    notCallable,
  };
}

/** The methods of a plain result that is mostly data, which is worth having without them. */
function methodsBesideData(checker: ts.TypeChecker, type: ts.Type): string[] | undefined {
  const isPlain =
    type.flags & ts.TypeFlags.Object &&
    !(type.symbol?.flags & ts.SymbolFlags.Class) &&
    !isBuiltIn(type.getProperty("stack")) &&
    !isBuiltIn(type.symbol);
  const keys = isPlain && !type.getProperty("toJSON") ? type.getProperties() : [];
  const methods = keys.filter((key) => checker.getTypeOfSymbol(key).getCallSignatures().length > 0);
  return methods.length > 0 && methods.length * 2 < keys.length
    ? methods.map((key) => key.name)
    : undefined;
}

/** Whether a param is an object of options, in which a misspelt key would silently do nothing. */
function isClosed(checker: ts.TypeChecker, name: string, { types }: CodeParam): boolean {
  const members = types
    .flatMap((type) => (type.isUnion() ? type.types : [type]))
    .filter((each) => !isAbsent(each));
  const { keys, isOpen } = readKeys(checker, members);
  if (isOpen || keys.size === 0) return false;
  if (OPTIONS_NAME.test(name)) return true;
  const isGeneric = members.some((type) => type.flags & ts.TypeFlags.Instantiable);
  return (
    !isGeneric &&
    members.every((type) =>
      type.getProperties().every((key) => key.flags & ts.SymbolFlags.Optional),
    )
  );
}

/** Gives each key that has no description that of its `@param options.key`. */
function describeKeys(schema: JsonSchema, name: string, docs: Docs): JsonSchema {
  if (typeof schema === "boolean" || !isRecord(schema.properties)) return schema;
  const keys = Object.entries(schema.properties as Record<string, JsonSchema>).map(([key, own]) => {
    const description = docs.params.get(`${name}.${key}`);
    return [key, description && own !== false ? { description, ...(own as JsonObject) } : own];
  });
  return { ...schema, properties: Object.fromEntries(keys) };
}

/** Each name that an overload has, the fullest overload's first. */
function mergeOverloads(overloads: readonly Overload[]): Overload {
  const fullestFirst = overloads.toSorted((a, b) => b.paramOrder.length - a.paramOrder.length);
  const paramOrder = [...new Set(fullestFirst.flatMap((overload) => overload.paramOrder))];
  const params = paramOrder.map((name): [string, ParamHint] => {
    const hints = overloads.flatMap((each) =>
      each.paramOrder.includes(name) ? (each.params[name] as ParamHint) : [],
    );
    const isOptional = hints.length < overloads.length || hints.some((hint) => hint.optional);
    const schema = anyOfSchemas(hints.map((hint) => hint.schema ?? true));
    return [name, { ...(hints[0] as ParamHint), optional: isOptional || undefined, schema }];
  });
  const results = overloads.flatMap((overload) => overload.returns ?? []);
  const returns = {
    type: [...new Set(results.map((result) => result.type))].join(" | "),
    description: results.find((result) => result.description)?.description,
    schema: anyOfSchemas(results.map((result) => result.schema ?? true)),
  };
  return { params: Object.fromEntries(params), paramOrder, returns };
}

function orNone(list: readonly string[]): readonly string[] | undefined {
  return list.length > 0 ? list : undefined;
}
