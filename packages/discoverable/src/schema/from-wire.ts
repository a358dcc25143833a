import type { Json } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import { classOf } from "./classes.js";
import { explain, missingNames } from "./explain.js";
import { faultError, pathTo } from "./fault.js";
import { membersOf, type SchemaNode, UNTYPED } from "./schema-node.js";

const DECIMAL = /^-?[0-9]+$/;
const SHORTEST_DECIMAL = /^(0|-?[1-9][0-9]*)$/;
const HEX = /^0x([0-9a-fA-F]{2})*$/;

/** A value that `node` accepts, with each `bigint`, `Uint8Array` and class instance restored. */
export function fromWire(node: SchemaNode, value: Json, path: string): unknown {
  return convert([node], value, path);
}

/** Throws where a string could as well stand for a `bigint` or bytes, and no schema says which. */
export function refuseAmbiguous(value: unknown, path: string): void {
  if (typeof value === "string" && (DECIMAL.test(value) || HEX.test(value))) {
    const other = DECIMAL.test(value) ? "a bigint" : "bytes";
    const message = `has no schema, so this string could be text or ${other}. Declare a schema or an example for it, or give discoverable the manifest from "descripex build".`;
    throw faultError("invalid_arguments", [{ path, message }]);
  }
  if (value instanceof Uint8Array) return;
  for (const [key, member] of membersOf(value as Json)) refuseAmbiguous(member, pathTo(path, key));
}

function convert(nodes: readonly SchemaNode[], value: Json, path: string): unknown {
  if (value === null || typeof value === "number" || typeof value === "boolean") return value;
  if (nodes.length === 0) return value;
  if (nodes.every((node) => node.schema === UNTYPED)) refuseAmbiguous(value, path);
  const applied = nodes.flatMap((node) => applicable(node, value, path));
  const type = Array.isArray(value) ? "array" : typeof value;
  const { keywords = {} } = applied.find((node) => classOf(node.keywords)?.type === type) ?? {};
  const revive = (plain: unknown): unknown => classOf(keywords)?.revive(plain as never, keywords);
  if (typeof value === "string") return revive(value) ?? convertString(applied, value, path);
  const members = membersOf(value).map(([key, member]) => {
    const inner = applied.flatMap((node) => node.member(key) ?? []);
    return [key, convert(inner, member, pathTo(path, key))] as const;
  });
  if (!Array.isArray(value)) return Object.fromEntries(members);
  const items = members.map(([, member]) => member);
  return revive(items) ?? items;
}

function convertString(nodes: readonly SchemaNode[], text: string, path: string): unknown {
  const format = formatOf(nodes);
  if (format === undefined) return text;
  // A declared schema may give the format without its pattern, and BigInt("") is 0.
  if (!(format === "bigint" ? DECIMAL : HEX).test(text)) {
    const message = `must be ${format === "bigint" ? "a decimal string" : "bytes as 0x hex"}.`;
    throw faultError("invalid_arguments", [{ path, message }]);
  }
  if (format === "bigint") return BigInt(text);
  const byteAt = (i: number): number => Number.parseInt(text.slice(2 * i + 2, 2 * i + 4), 16);
  return Uint8Array.from({ length: text.length / 2 - 1 }, (_, i) => byteAt(i));
}

function formatOf(nodes: readonly SchemaNode[]): "bigint" | "bytes" | undefined {
  const formats = nodes.map((node) => node.keywords.format);
  return formats.find((format) => format === "bigint" || format === "bytes");
}

/** `node`, its parts, and of each union the one member that `value` is taken for. */
function applicable(node: SchemaNode, value: Json, path: string): SchemaNode[] {
  const readings = node.branches
    .filter((branch) => branch.accepts(value))
    .map((branch) => applicable(branch, value, path));
  readings.sort(
    (a, b) =>
      namedKeys(b, value).length - namedKeys(a, value).length || rank(a, value) - rank(b, value),
  );
  const [reading = []] = readings;
  const meant = node.branches.find((branch) => isMeantInstead(branch, reading, value));
  if (meant !== undefined) throw faultError("invalid_arguments", explain(meant, value, path));
  return [node, ...node.parts.flatMap((part) => applicable(part, value, path)), ...reading];
}

// An object fits any member that is silent on its keys, but only one that names a key converts it.
function namedKeys(reading: readonly SchemaNode[], value: Json): string[] {
  const names = new Set(reading.flatMap((node) => node.names));
  return isRecord(value) ? Object.keys(value).filter((key) => names.has(key)) : [];
}

/** Whether `value` has the shape of a fuller member, and fits `reading` only by what that ignores. */
function isMeantInstead(branch: SchemaNode, reading: readonly SchemaNode[], value: Json): boolean {
  if (!isRecord(value) || branch.accepts(value)) return false;
  const nodes = [branch, ...branch.parts];
  const [read, named] = [namedKeys(reading, value), namedKeys(nodes, value)];
  const fits = (key: string): boolean =>
    nodes.every((node) => node.member(key)?.accepts(value[key] as Json) !== false);
  const isRecordType = reading.some(({ keywords }) => isRecord(keywords.additionalProperties));
  return (
    !isRecordType &&
    named.length > read.length &&
    read.every((key) => named.includes(key) && fits(key)) &&
    nodes.every((node) => missingNames(node, value).length === 0) &&
    // `key?: never` is how a member says that the value is not one of its own.
    named.every((key) => nodes.every((node) => node.member(key)?.schema !== false))
  );
}

// Where several members fit, nothing may be lost: "007" is not 7n, and bytes have no letter case,
// which may be a checksum. A plain decimal is how the wire says bigint, so that beats other text.
// A function that takes both text and a `Date`, or both an array and a `Set`, gets what was sent.
function rank(reading: readonly SchemaNode[], value: Json): number {
  if (reading.some(({ keywords }) => "const" in keywords || "enum" in keywords)) return 0;
  if (typeof value === "string" && formatOf(reading) === "bigint") {
    return SHORTEST_DECIMAL.test(value) ? 1 : 3;
  }
  const isRecoded = ({ schema, branches }: SchemaNode): boolean =>
    branches.length === 0 && /"format":"bytes"|"x-class":/.test(JSON.stringify(schema));
  return reading.some(isRecoded) ? 3 : 2;
}
