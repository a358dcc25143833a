import {
  ApiError,
  type Hints,
  type Manifest,
  type ManifestFunction,
  type ManifestModule,
} from "@x/descripex";
import { withDeclaration } from "@x/descripex/toolkit";
import type { Gaps } from "../schema/overload.js";
import { recordTypes } from "../shape/record-types.js";
import type ts from "../typescript.cjs";
import { adoptFunction } from "./adopt-function.js";
import type { Adoption, Finding } from "./adoption.js";
import { findExports, type Namespace } from "./find-exports.js";
import { loadTypes, untyped } from "./load-types.js";
import type { Target } from "./locate-package.js";
import { obstacleOf } from "./obstacle.js";
import { contractIn, declarationsIn, loadCode } from "./read-declarations.js";
import { commentsOf, readDocs } from "./read-docs.js";

/** One function, with all that was learnt of it. */
interface Member {
  readonly module: string;
  readonly name: string;
  readonly entry: ManifestFunction;
  readonly signatures: readonly ts.Signature[];
  /** For each signature. */
  readonly gaps: readonly Gaps[];
}

/** Adopts a package from its files, and names the files that were read. */
export function readPackage(target: Target): {
  readonly adoption: Adoption;
  readonly files: string[];
} {
  const { program, module, isScript } = loadTypes(target);
  const checker = program.getTypeChecker();
  const code = loadCode(target);
  const inCode = code && declarationsIn(code);

  const members: Member[] = [];
  const modules = findExports(checker, module).map((namespace): ManifestModule => {
    const isRoot = namespace.path.length === 0;
    const name = [target.name, ...namespace.path].join(".");
    const own = membersOf(checker, namespace, name, isRoot ? inCode : undefined);
    members.push(...own);
    const { description } = isRoot ? target.packageJson : {};
    const summary =
      (typeof description === "string" && description.trim()) ||
      readDocs(commentsOf(checker, namespace.symbol)).summary;
    return {
      module: name,
      namespace: null,
      description: summary ?? null,
      functions: own.map(({ entry }) => entry),
    };
  });
  if (isScript && !members.some(hasTypedParam)) throw untyped(target);
  if (members.length === 0) {
    throw new ApiError(
      "invalid_package",
      `${target.name} exports no function. Classes are not adopted.`,
    );
  }

  const whole = { version: "1.0", modules, types: recordTypes(checker, members) };
  // Through JSON, so that it is the same whether it comes from here, from the cache or from a file.
  const manifest: Manifest = JSON.parse(JSON.stringify(whole));
  const files = [program, code ?? []]
    .flat()
    .flatMap((each) => each.getSourceFiles().map((file) => file.fileName));
  return {
    adoption: { manifest, functionCount: members.length, ...findings(members) },
    files: files.filter((file) => !/\/lib\.[\w.-]+\.d\.ts$/.test(file)),
  };
}

function membersOf(
  checker: ts.TypeChecker,
  { symbol, functions }: Namespace,
  module: string,
  inCode: ReadonlyMap<string, Hints> | undefined,
): Member[] {
  return functions.map((fn) => {
    const { entry: read, gaps } = adoptFunction(checker, fn, checker.getTypeOfSymbol(symbol));
    const written = contractIn(checker, fn);
    // The comment that the build wrote only repeats the declaration, so its details are dropped.
    const declared = written
      ? { ...written, details: undefined }
      : inCode?.get(fn.isDefault ? "default" : fn.name);
    const entry = declared ? withDeclaration(read, declared) : read;
    return { module, name: fn.name, entry, signatures: fn.type.getCallSignatures(), gaps };
  });
}

function hasTypedParam({ entry, gaps }: Member): boolean {
  return gaps.some((each) => each.untyped.length < entry.arity);
}

function findings(members: readonly Member[]): Pick<Adoption, "obstacles" | "doubts"> {
  const obstacles: Finding[] = [];
  const doubts: Finding[] = [];
  for (const { module, name, entry, gaps } of members) {
    const reason = entry.hints && obstacleOf(entry.hints, gaps);
    const unknown = [...new Set(gaps.flatMap((each) => [...each.unresolved, ...each.untyped]))];
    if (reason) obstacles.push({ module, name, reason });
    else if (unknown.length > 0) {
      doubts.push({ module, name, reason: `no type was found for ${unknown.join(", ")}` });
    }
  }
  return { obstacles, doubts };
}
