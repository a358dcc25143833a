import type { Json, JsonObject } from "@x/descripex";
import { didYouMean, isRecord } from "@x/descripex/toolkit";
import { classOf } from "./classes.js";
import { type Fault, pathTo } from "./fault.js";
import { membersOf, type SchemaNode } from "./schema-node.js";

const FAULTS_IN_ONE_VALUE = 10;
const LONGEST_EXPECTATION = 600;

/**
 * What is wrong with `value`, without repeating it. ajv alone would report every member of a
 * union, so this follows the one that the caller most likely meant.
 */
export function explain(node: SchemaNode, value: Json, path: string): Fault[] {
  if (node.accepts(value)) return [];
  const complaint = node.complaint?.message;
  const faults = [
    ...node.parts.flatMap((part) => explain(part, value, path)),
    ...explainUnion(node, value, path),
    ...(hasTypeOf(node, value) ? explainMembers(node, value, path) : []),
  ];
  if (faults.length > 0) return faults;
  const isNamed = /^must (be equal|be integer|match pattern|pass)/.test(complaint ?? "");
  if (complaint !== undefined && !isNamed && hasTypeOf(node, value)) {
    return [{ path, message: `${complaint}.` }];
  }
  return [mismatch([node], value, path)];
}

/** The fault of a key that is not among `names`. */
export function unknownKey(path: string, key: string, names: readonly string[]): Fault {
  const list = names.length === 0 ? " None is taken." : ` The names are: ${names.join(", ")}.`;
  return { path: pathTo(path, key), message: `is unknown.${didYouMean(key, names) || list}` };
}

/** The fault of a required value that was left out. */
export function missing(node: SchemaNode | undefined, path: string): Fault {
  return { path, message: `is missing. Give ${node ? expectation(node) : "a value"}.` };
}

function explainUnion(node: SchemaNode, value: Json, path: string): Fault[] {
  const { branches } = node;
  if (branches.length === 0 || branches.some((branch) => branch.accepts(value))) return [];
  const meant = branches.filter((branch) => hasTypeOf(branch, value));
  if (typeof value !== "object" || meant.length === 0) return [mismatch([node], value, path)];
  for (const [key, member] of meant.length > 1 ? membersOf(value) : []) {
    const tags = meant.map((branch) => tagOf(branch, key));
    if (tags.every((tag): tag is SchemaNode => tag?.accepts(member) === false)) {
      return [mismatch(tags, member, pathTo(path, key))];
    }
  }
  // One level decides. To explain every member in full would take exponential time.
  const [nearest] = meant.sort((a, b) => distance(a, value) - distance(b, value));
  return explain(nearest as SchemaNode, value, path);
}

/** The schema of a key that holds only literals, as one that tells a union's members apart does. */
function tagOf(branch: SchemaNode, key: string | number): SchemaNode | undefined {
  return [branch, ...branch.parts]
    .map((node) => node.member(key))
    .find((node) => node !== undefined && literalsOf(node.keywords).length > 0);
}

function distance(node: SchemaNode, value: Json): number {
  let total = missingNames(node, value).length;
  for (const [key, member] of membersOf(value)) {
    const inner = node.member(key);
    // A wrong literal most likely tells the members of the union apart.
    if (inner?.accepts(member) === false) total += "const" in inner.keywords ? 100 : 1;
  }
  return node.parts.reduce((sum, part) => sum + distance(part, value), total);
}

function explainMembers(node: SchemaNode, value: Json, path: string): Fault[] {
  const faults: Fault[] = [];
  for (const [key, member] of membersOf(value)) {
    const inner = node.member(key);
    if (inner === undefined) continue;
    if (inner.schema !== false) faults.push(...explain(inner, member, pathTo(path, key)));
    else if (typeof key === "string") faults.push(unknownKey(path, key, node.names));
    if (faults.length >= FAULTS_IN_ONE_VALUE) break;
  }
  const absent = missingNames(node, value);
  return [...faults, ...absent.map((name) => missing(node.member(name), pathTo(path, name)))];
}

/** The keys that `node` requires and `value` lacks. */
export function missingNames(node: SchemaNode, value: Json): string[] {
  const required = (node.keywords.required ?? []) as readonly string[];
  return isRecord(value) ? required.filter((name) => !Object.hasOwn(value, name)) : [];
}

function mismatch(nodes: readonly SchemaNode[], value: Json, path: string): Fault {
  const words = nodes.flatMap(alternatives).flatMap(literalsOf);
  const advice = didYouMean(
    value,
    words.filter((word) => typeof word === "string"),
  );
  return { path, message: `must be ${expectation(...nodes)}.${advice}` };
}

function hasTypeOf(node: SchemaNode, value: Json): boolean {
  const type = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  const isIt = (each: Json): boolean => each === type || (each === "integer" && type === "number");
  return alternatives(node).some((each) => {
    if (each.type !== undefined) return [each.type].flat().some(isIt);
    return literalsOf(each).length === 0;
  });
}

/** The keywords of each thing that a node may be, with unions and references opened. */
function alternatives(node: SchemaNode): JsonObject[] {
  if (node.branches.length > 0) return node.branches.flatMap(alternatives);
  const [part] = node.parts;
  return part === undefined || "type" in node.keywords ? [node.keywords] : alternatives(part);
}

function literalsOf(keywords: JsonObject): readonly Json[] {
  return keywords.const === undefined ? ((keywords.enum ?? []) as Json[]) : [keywords.const];
}

function expectation(...nodes: SchemaNode[]): string {
  const choices = [...new Set(nodes.flatMap(alternatives).flatMap(inWords))];
  // A template literal type can come to a hundred patterns.
  let room = LONGEST_EXPECTATION;
  const firstLeft = choices.findIndex((choice) => {
    room -= choice.length;
    return room < 0;
  });
  if (firstLeft > 0) choices.splice(firstLeft, Infinity, "another that its schema allows");
  return new Intl.ListFormat("en-GB", { type: "disjunction" }).format(choices);
}

function inWords(keywords: JsonObject): string[] {
  const literals = literalsOf(keywords);
  if (literals.length > 0) return literals.map((literal) => JSON.stringify(literal));
  const wireClass = classOf(keywords);
  return [keywords.type ?? "value"].flat().map((type) => {
    if (type === wireClass?.type) return wireClass.words;
    if (type !== "string")
      return type === "null" ? type : `${/^[aio]/.test(`${type}`) ? "an" : "a"} ${type}`;
    if (keywords.format === "bigint") return 'a whole number in a decimal string (such as "1000")';
    if (keywords.format === "bytes") return "bytes as 0x hex";
    return keywords.pattern === undefined
      ? "a string"
      : `a string that matches ${keywords.pattern}`;
  });
}
