import { isAbsent, isBuiltIn, isSymbolKey, mayBeAbsent } from "../source/keys.js";
import ts from "../typescript.cjs";
import { type Draft, described, embed } from "./draft.js";
import { escapePattern, NUMBER_PATTERN, primitiveSchema } from "./primitive.js";
import { type Fields, NotJson, type Walk } from "./walk.js";

/**
 * The schema of an object type. Like the type, it allows more keys, since a record from elsewhere
 * often has them. An options object, which is one with declared `fields`, allows none.
 */
export function objectSchema(
  walk: Walk,
  type: ts.Type,
  path: string,
  fields: Fields | undefined,
  keys: readonly ts.Symbol[] = walk.checker.getPropertiesOfType(type),
): Draft | NotJson {
  const { checker } = walk;
  const declared = new Map(Object.entries(fields ?? {}));
  const isMethod = (key: ts.Symbol): boolean =>
    checker.getTypeOfSymbol(key).getCallSignatures().length > 0 && !mayBeAbsent(checker, key);
  if (keys.some((key) => isMethod(key) && declared.get(key.name)?.schema === undefined)) {
    return walk.refuse(type, path);
  }

  const properties = new Map<string, Draft>();
  const required: string[] = [];
  const leftOut: string[] = [];
  for (const key of keys.filter((each) => !isSymbolKey(each))) {
    const { name } = key;
    const [keyType, field] = [checker.getTypeOfSymbol(key), declared.get(name)];
    if (walk.side === "output" && field?.schema === false) continue;
    if (isAbsent(keyType)) {
      // `key?: never` keeps the members of a union apart.
      if (walk.side === "input" && !fields) properties.set(name, false);
      continue;
    }
    const draft =
      field?.schema === undefined
        ? walk.key(keyType, `${path}.${name}`, field?.fields)
        : embed(walk.marked(field.schema, keyType), name, walk.defs);
    const isOptional = mayBeAbsent(checker, key);
    if (draft instanceof NotJson) {
      if (!isOptional) return draft;
      walk.leaveOut(draft);
      leftOut.push(name);
      continue;
    }
    // A declared field has its description in the hints already.
    properties.set(name, field ? draft : described(draft, summaryOf(checker, key)));
    if (!isOptional) required.push(name);
  }

  const patterns = new Map<string, Draft>();
  let others: Draft | undefined = fields && walk.side === "input" ? false : undefined;
  for (const index of checker.getIndexInfosOfType(type)) {
    if (index.keyType.flags & ts.TypeFlags.ESSymbolLike) continue;
    const draft = isAbsent(index.type) ? false : walk.key(index.type, `${path}.*`);
    if (draft instanceof NotJson) return draft;
    const key = primitiveSchema(checker, index.keyType);
    const pattern = key?.type === "number" ? `^${NUMBER_PATTERN}$` : key?.pattern;
    if (typeof pattern === "string") patterns.set(pattern, draft);
    else others = draft;
  }
  // Taken for just another key, a string would reach code that expects a callback.
  for (const name of walk.side === "input" && others !== false ? leftOut : []) {
    patterns.set(`^${escapePattern(name)}$`, false);
  }
  for (const [name, { schema }] of others === false || walk.side === "output" ? [] : declared) {
    if (schema === undefined || properties.has(name)) continue;
    properties.set(name, embed(schema, name, walk.defs));
  }
  return {
    type: "object",
    ...(properties.size > 0 && { properties: Object.fromEntries(properties) }),
    ...(required.length > 0 && { required }),
    ...(patterns.size > 0 && { patternProperties: Object.fromEntries(patterns) }),
    ...(others !== undefined && { additionalProperties: others }),
  };
}

// The first paragraph of a key's doc comment.
function summaryOf(checker: ts.TypeChecker, key: ts.Symbol): string {
  if (isBuiltIn(key)) return "";
  const [first = ""] = ts
    .displayPartsToString(key.getDocumentationComment(checker))
    .split(/\n\s*\n/);
  return first
    .replace(/\{@link\w*\s+([^}]*)\}/g, "$1")
    .replace(/\s+/g, " ")
    .trim();
}
