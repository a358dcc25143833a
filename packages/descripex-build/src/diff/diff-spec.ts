import { createRequire } from "node:module";
import type TypeScript from "typescript";
import type { Note } from "./change.js";

/** Stands for the result among the positions of params. */
export const RESULT = -1;

interface Overload {
  /** Its type parameters, and the `Promise` or `Result` around its result. */
  readonly frame: string;
  /** By position, the members of each union. */
  readonly types: ReadonlyMap<number, readonly Member[]>;
  readonly required: number;
}

interface Member {
  readonly text: string;
  /** The same with `readonly` before an array, which takes every array that this does. */
  readonly asReadonly: string;
  /** A name or a function type, which a schema may have left out. */
  readonly isOpaque: boolean;
}

/**
 * Schemas leave out what JSON cannot carry, so a callback or a provider can change with no trace
 * in them. Where a manifest records no types, only its `spec` can tell, and a changed type that
 * the hints do not account for may be a break.
 */
export function diffSpec(
  before: string | null,
  after: string | null,
  explained: ReadonlySet<number>,
  note: Note,
): void {
  if (before === after) return;
  if (before === null || after === null) {
    note(before === null ? "patch" : "major", `the spec is ${before === null ? "new" : "removed"}`);
    return;
  }
  const overloads = parse(after);
  const olds = parse(before);
  const isKept = (old: Overload): boolean => overloads.some((now) => serves(now, old, explained));
  if (olds.length === 0 || !olds.every(isKept)) {
    note("major", `the spec changed in a way that the schemas cannot vouch for, to ${after}`);
  } else if (explained.size === 0) {
    const isSame = overloads.every((now) => olds.some((old) => serves(old, now, explained)));
    note(isSame ? "patch" : "minor", `the spec is now ${after}`);
  }
}

function serves(now: Overload, old: Overload, explained: ReadonlySet<number>): boolean {
  if (now.frame !== old.frame) return false;
  if (now.required > old.required && !explained.has(now.required - 1)) return false;
  return [...old.types].every(([position, was]) => {
    const is = now.types.get(position);
    if (is === undefined) return false;
    const [inner, outer] = position === RESULT ? [is, was] : [was, is];
    return inner.every(
      ({ text, asReadonly, isOpaque }) =>
        outer.some((member) => member.text === text || member.text === asReadonly) ||
        (explained.has(position) && !isOpaque),
    );
  });
}

function parse(spec: string): Overload[] {
  // Loaded only now, since most runs never need the compiler.
  const ts: typeof TypeScript = createRequire(import.meta.url)("typescript");
  const file = ts.createSourceFile(
    "spec.ts",
    `interface Spec { ${spec} }`,
    ts.ScriptTarget.Latest,
    true,
  );
  let variables: string[] = [];
  // One spelling for each type: `Array<T>` is `T[]`, and a type parameter is known by its place.
  const text = (node: TypeScript.Node): string => {
    if (ts.isParenthesizedTypeNode(node)) return text(node.type);
    if (ts.isArrayTypeNode(node)) return `Array < ${text(node.elementType)} >`;
    if (ts.isIdentifier(node) && node.text === "ReadonlyArray") return "readonly Array";
    const isName =
      ts.isTypeReferenceNode(node.parent) || ts.isTypeParameterDeclaration(node.parent);
    if (ts.isIdentifier(node) && isName && variables.includes(node.text))
      return `#${variables.indexOf(node.text)}`;
    const parts = node.getChildren(file);
    return parts.length === 0 ? node.getText(file) : parts.map(text).filter(Boolean).join(" ");
  };
  const members = (type: TypeScript.TypeNode | undefined): Member[] => {
    if (type === undefined) return [];
    if (ts.isUnionTypeNode(type)) return type.types.flatMap(members);
    if (ts.isParenthesizedTypeNode(type)) return members(type.type);
    const isNamed = ts.isTypeReferenceNode(type) && !/^(Readonly)?Array</.test(type.getText(file));
    const isOpaque = isNamed || ts.isFunctionTypeNode(type);
    return [{ text: text(type), asReadonly: `readonly ${text(type)}`, isOpaque }];
  };
  const [holder] = file.statements.filter(ts.isInterfaceDeclaration);
  return (holder?.members.filter(ts.isMethodSignature) ?? []).map((method) => {
    variables = method.typeParameters?.map(({ name }) => name.text) ?? [];
    const frame = method.typeParameters?.map(text) ?? [];
    let result = method.type;
    while (result && ts.isTypeReferenceNode(result) && /^(Promise|Result) </.test(text(result))) {
      frame.push(text(result.typeName));
      result = result.typeArguments?.[0];
    }
    const params = method.parameters.map(({ type }, index) => [index, members(type)] as const);
    return {
      frame: frame.join(),
      types: new Map([[RESULT, members(result)], ...params]),
      required: method.parameters.findLastIndex((p) => !p.questionToken && !p.dotDotDotToken) + 1,
    };
  });
}
