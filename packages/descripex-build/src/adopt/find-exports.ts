import { isBuiltIn, isPublic } from "../source/keys.js";
import ts from "../typescript.cjs";

/** A function that a package exports. */
export interface Exported {
  readonly name: string;
  /** As it is exported, which may be an alias. */
  readonly symbol: ts.Symbol;
  readonly type: ts.Type;
  readonly isDefault: boolean;
}

/** The package itself, or a namespace in it. */
export interface Namespace {
  /** The exports that lead to it. */
  readonly path: readonly string[];
  readonly symbol: ts.Symbol;
  readonly functions: readonly Exported[];
}

const { SymbolFlags } = ts;

/** The package's own functions, then those of each namespace that has any. Classes are left out. */
export function findExports(checker: ts.TypeChecker, module: ts.Symbol): Namespace[] {
  const resolved = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const typeOf = (symbol: ts.Symbol): ts.Type => checker.getTypeOfSymbol(resolved(symbol));
  const isClass = (symbol: ts.Symbol): boolean =>
    (resolved(symbol).flags & SymbolFlags.Class) !== 0 ||
    (typeOf(symbol).getConstructSignatures().length > 0 &&
      !(resolved(symbol).flags & SymbolFlags.Function));
  const isFunction = (symbol: ts.Symbol): boolean =>
    typeOf(symbol).getCallSignatures().length > 0 && !isClass(symbol);

  function membersOf(owner: ts.Symbol): ts.Symbol[] {
    const type = typeOf(owner);
    if (type.isUnion() || !(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)))
      return [];
    // Of a class, only what a namespace of the same name adds to it.
    const members = type.getProperties().filter((each) => isPublic(each) && !isBuiltIn(each));
    return isClass(owner)
      ? members.filter((each) => !(each.flags & SymbolFlags.ClassMember))
      : members;
  }

  function visit(
    symbol: ts.Symbol,
    members: readonly ts.Symbol[],
    path: readonly string[],
    open: readonly ts.Type[],
  ): Namespace[] {
    const functions = members.filter(isFunction).map((each) => exported(each.name, each, false));
    const inner = members.flatMap((member) => {
      const isDeclared = (resolved(member).flags & SymbolFlags.ValueModule) !== 0;
      // Deeper down, an object with methods is data, such as a cache or a curve.
      const isObject = path.length === 0 && !isFunction(member);
      if (!(isDeclared || isObject) || open.includes(typeOf(member))) return [];
      if (!/^[^.\s]+$/.test(member.name)) return [];
      return visit(member, membersOf(member), [...path, member.name], [...open, typeOf(member)]);
    });
    return functions.length > 0 || path.length === 0
      ? [{ path, symbol, functions }, ...inner]
      : inner;
  }

  function exported(name: string, symbol: ts.Symbol, isDefault: boolean): Exported {
    return { name, symbol, type: typeOf(symbol), isDefault };
  }

  // `export =` and `export default` both make one value the package: its members are the package's.
  const assigned = module.exports?.get(ts.InternalSymbolName.ExportEquals);
  const own = membersOf(assigned ?? module);
  const main = own.find((each) => each.name === "default") ?? assigned;
  const named = own.filter((each) => each.name !== "default");
  const isNamed = main !== undefined && named.some((each) => resolved(each) === resolved(main));
  const carried = main && !isNamed ? membersOf(main) : [];
  const names = new Set(["default", ...named.map((each) => each.name)]);
  const members = [...named, ...carried.filter((each) => !names.has(each.name))];
  const open = [module, assigned, isNamed ? undefined : main].flatMap((each) =>
    each ? typeOf(each) : [],
  );
  const [root, ...namespaces] = visit(module, members, [], open) as [Namespace, ...Namespace[]];
  if (main === undefined || isNamed || !isFunction(main)) return [root, ...namespaces];
  const name = declaredName(resolved(main));
  const isFree = name !== undefined && !members.some((each) => each.name === name);
  const functions = [exported(isFree ? name : "default", main, true), ...root.functions];
  return [{ ...root, functions }, ...namespaces];
}

function declaredName({ declarations = [] }: ts.Symbol): string | undefined {
  const names = declarations.flatMap((node) => ts.getNameOfDeclaration(node) ?? []);
  // The compiler makes up `_default` for a value without a name.
  return names
    .filter(ts.isIdentifier)
    .map((name) => name.text)
    .find((name) => !/^(_default|exports)$/.test(name));
}
