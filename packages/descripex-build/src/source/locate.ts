import ts from "../typescript.cjs";
import { follow, keyOf } from "./follow.js";
import type { Site } from "./sites.js";

const ARGUMENTS = { description: 0, declaration: 1, fn: 2, module: 0 } as const;

/**
 * The node at a path such as `["declaration", "params", "amount"]`, whose first step names an
 * argument. Where the path leaves the literals of the source, it gives the last node on the way.
 */
export function locate(checker: ts.TypeChecker, site: Site, path: readonly string[]): ts.Node {
  const [argument, ...keys] = path;
  let node: ts.Node = site.call.arguments[ARGUMENTS[argument as "fn"]] ?? site.call;
  for (const key of keys) {
    const next = member(checker, node, key);
    if (next === undefined) break;
    node = next;
  }
  return node;
}

function member(checker: ts.TypeChecker, owner: ts.Node, key: string): ts.Node | undefined {
  const literal = follow(checker, owner);
  if (ts.isArrayLiteralExpression(literal)) return literal.elements[Number(key)];
  if (!ts.isObjectLiteralExpression(literal)) return undefined;
  for (const property of literal.properties.toReversed()) {
    if (keyOf(property.name) === key) return property;
    const spread = ts.isSpreadAssignment(property) && member(checker, property.expression, key);
    if (spread) return spread;
  }
  return undefined;
}

/** The entries that a `defineModule` call writes out under `functions`, spreads aside. */
export function listedEntries(checker: ts.TypeChecker, site: Site): ts.ObjectLiteralElementLike[] {
  const [definition] = site.call.arguments;
  const functions = definition && member(checker, definition, "functions");
  const literal = functions && follow(checker, functions);
  if (literal === undefined || !ts.isObjectLiteralExpression(literal)) return [];
  return literal.properties.filter((property) => keyOf(property.name) !== undefined);
}

/** The members of what a `defineModule` call passes as `functions`, by name. */
export function listedSymbols(checker: ts.TypeChecker, site: Site): Map<string, ts.Symbol> {
  const [definition] = site.call.arguments;
  const functions = definition && checker.getTypeAtLocation(definition).getProperty("functions");
  const members = functions ? checker.getTypeOfSymbol(functions).getProperties() : [];
  return new Map(members.map((symbol) => [symbol.name, symbol]));
}
