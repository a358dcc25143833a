import { dirname } from "node:path";
import { isRecord } from "@x/descripex/toolkit";
import type { Project } from "../project/read-project.js";
import { readJson } from "../read-json.js";
import type { SiteKind } from "../run/protocol.js";
import ts from "../typescript.cjs";
import { isWrapper, unwrap } from "./follow.js";

/** A call of `api`, `toResult` or `defineModule` in the package's source. */
export interface Site {
  readonly kind: SiteKind;
  readonly call: ts.CallExpression;
  /** Outside any function, so it runs once. */
  readonly isTopLevel: boolean;
  /** The file-level variable, or the default export, that takes the result. */
  readonly holder: ts.VariableDeclaration | ts.ExportAssignment | undefined;
}

const KINDS: readonly SiteKind[] = ["api", "toResult", "defineModule"];

export function findSites(project: Project): Site[] {
  const { checker } = project;
  const kinds = kindsBySignature(project);
  const sites: Site[] = [];
  const visit = (node: ts.Node, isTopLevel: boolean): void => {
    if (ts.isCallExpression(node) && isName(unwrap(node.expression))) {
      const [signature] = checker.getTypeAtLocation(node.expression).getCallSignatures();
      const kind = signature?.declaration && kinds.get(signature.declaration);
      if (kind) sites.push({ kind, call: node, isTopLevel, holder: holderOf(node) });
    }
    ts.forEachChild(node, (child) => visit(child, isTopLevel && !ts.isFunctionLike(node)));
  };
  for (const source of project.sources) visit(source, true);
  return sites;
}

/** The name under which a holder appears in the compiler's output. */
export function holderName(holder: ts.VariableDeclaration | ts.ExportAssignment): string {
  return ts.isExportAssignment(holder) ? "default" : holder.name.getText();
}

// A callee is known by where its signature was declared, which no alias or re-export changes.
function kindsBySignature({ program, checker }: Project): Map<ts.Node, SiteKind> {
  const kinds = new Map<ts.Node, SiteKind>();
  for (const file of program.getSourceFiles()) {
    const module = checker.getSymbolAtLocation(file);
    for (const kind of KINDS) {
      const exported = module && checker.tryGetMemberInModuleExports(kind, module);
      if (exported === undefined || !isInDescripex(file)) continue;
      for (const { declaration } of checker.getTypeOfSymbol(exported).getCallSignatures()) {
        const home = declaration?.getSourceFile();
        if (declaration && home && isInDescripex(home)) kinds.set(declaration, kind);
      }
    }
  }
  return kinds;
}

function isInDescripex(file: ts.SourceFile): boolean {
  const path = ts.findConfigFile(dirname(file.fileName), ts.sys.fileExists, "package.json");
  const packageJson = path && readJson(path);
  return isRecord(packageJson) && /(^|\/)descripex$/.test(String(packageJson.name));
}

function isName(node: ts.Node): boolean {
  const isMember = ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
  return isMember ? isName(node.expression) : ts.isIdentifier(node);
}

function holderOf({ parent }: ts.Node): Site["holder"] {
  if (isWrapper(parent)) return holderOf(parent);
  if (ts.isExportAssignment(parent)) return parent;
  const isVariable = ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name);
  return isVariable && ts.isSourceFile(parent.parent.parent.parent) ? parent : undefined;
}
