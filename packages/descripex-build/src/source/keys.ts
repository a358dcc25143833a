import ts from "../typescript.cjs";

/** One key of an options object, across the members of its type. */
export interface CodeKey {
  readonly types: ts.Type[];
  readonly isOptional: boolean;
}

/** The keys that an object of these types may have. `isOpen` when it may have any other too. */
export function readKeys(
  checker: ts.TypeChecker,
  types: readonly ts.Type[],
): { readonly keys: ReadonlyMap<string, CodeKey>; readonly isOpen: boolean } {
  const members = types.flatMap((type) => membersOf(checker, type));
  const objects = members.filter((type) => isPlainObject(checker, type));
  const keys = new Map<string, CodeKey>();
  for (const symbol of objects.flatMap((object) => object.getProperties())) {
    const type = checker.getTypeOfSymbol(symbol);
    if (isSymbolKey(symbol) || isAbsent(type)) continue;
    const isOptional = objects.some((object) => {
      const own = object.getProperty(symbol.name);
      return own === undefined || mayBeAbsent(checker, own);
    });
    keys.set(symbol.name, { types: [...(keys.get(symbol.name)?.types ?? []), type], isOptional });
  }
  const anything = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive;
  const isOpen =
    members.some((type) => type.flags & anything) ||
    objects.some((type) => checker.getIndexInfosOfType(type).length > 0);
  return { keys, isOpen };
}

/** The members of a union, or the type alone. A type parameter counts as its constraint. */
export function membersOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (type.isUnion()) return type.types.flatMap((member) => membersOf(checker, member));
  if (!isGeneric(type)) return [type];
  const constraint = checker.getBaseConstraintOfType(type);
  if (constraint !== undefined && constraint !== type) {
    const members = possibleOf(checker, type, membersOf(checker, constraint));
    // A key is a string or a number to all who use one; that it could be a symbol is no news.
    const isKey = members.some((member) => member.flags & ts.TypeFlags.String);
    return members.filter((member) => !(isKey && member.flags & ts.TypeFlags.ESSymbol));
  }
  if (type.isIntersection()) return [type];
  // `T`, `T[K]` and `Awaited<T>` may be anything that the caller chooses.
  return [checker.getUnknownType()];
}

// In `T["start"] extends Date ? T["start"] : Date`, the compiler's constraint forgets the test.
// Where every branch is an instance of a platform class, no primitive can come of it.
function possibleOf(
  checker: ts.TypeChecker,
  type: ts.Type,
  members: readonly ts.Type[],
): readonly ts.Type[] {
  if (!(type.flags & ts.TypeFlags.Conditional) || members.length < 2) return members;
  const branchesOf = (node: ts.TypeNode): ts.Type[] => {
    if (ts.isConditionalTypeNode(node)) return [node.trueType, node.falseType].flatMap(branchesOf);
    const branch = checker.getTypeFromTypeNode(node);
    return [checker.getBaseConstraintOfType(branch) ?? branch];
  };
  const branches = branchesOf((type as ts.ConditionalType).root.node).flatMap((each) =>
    each.isUnion() ? each.types : each,
  );
  const partsOf = (each: ts.Type): readonly ts.Type[] =>
    each.isIntersection() ? each.types : [each];
  const isInstance = (branch: ts.Type): boolean =>
    partsOf(branch).some((part) => isBuiltIn(part.symbol));
  const possible = members.filter((member) => !partsOf(member).some(isPrimitive));
  return branches.every((branch) => isInstance(branch) || isAbsent(branch)) && possible.length > 0
    ? possible
    : members;
}

function isGeneric(type: ts.Type): boolean {
  if (type.isIntersection()) return type.types.some(isGeneric);
  return (type.flags & (ts.TypeFlags.InstantiableNonPrimitive | ts.TypeFlags.Index)) !== 0;
}

/** Whether a key is optional, or takes `undefined`. JSON cannot tell the two apart. */
export function mayBeAbsent(checker: ts.TypeChecker, key: ts.Symbol): boolean {
  if (key.flags & ts.SymbolFlags.Optional) return true;
  return membersOf(checker, checker.getTypeOfSymbol(key)).some(isAbsent);
}

/** Whether a type has no value, or only `undefined`. */
export function isAbsent(type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Never | ts.TypeFlags.VoidLike)) !== 0;
}

export function isSymbolKey(key: ts.Symbol): boolean {
  return String(key.escapedName).startsWith("__@");
}

/** Whether a key has a name by which other code can reach it. */
export function isPublic(key: ts.Symbol): boolean {
  const flags = key.valueDeclaration ? ts.getCombinedModifierFlags(key.valueDeclaration) : 0;
  const isHidden = flags & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return !isHidden && !isSymbolKey(key) && !/^(#|__proto__$)/.test(key.name);
}

/** Whether a type is one of the language's or the platform's, such as `Date`. */
export function isBuiltIn(symbol: ts.Symbol | undefined): boolean {
  return (symbol?.declarations ?? []).some((node) =>
    /\/lib\.[\w.-]+\.d\.ts$|\/@types\/node\//.test(node.getSourceFile().fileName),
  );
}

function isPlainObject(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (type.isIntersection()) return !type.types.some((part) => isPrimitive(part));
  if (!(type.flags & ts.TypeFlags.Object) || checker.isArrayLikeType(type)) return false;
  const isPlatformObject = isBuiltIn(type.symbol) && type.symbol.flags & ts.SymbolFlags.Variable;
  return !isPlatformObject && type.getCallSignatures().length === 0;
}

export function isPrimitive(type: ts.Type): boolean {
  const { StringLike, NumberLike, BigIntLike, BooleanLike } = ts.TypeFlags;
  return (type.flags & (StringLike | NumberLike | BigIntLike | BooleanLike)) !== 0;
}
