import type { InspectedModule, Member } from "../check/inspection.js";
import { holderName } from "../source/sites.js";
import ts from "../typescript.cjs";
import { docComment, jsDocOf } from "./doc-comment.js";

/** What one source file's outputs get, by name. */
export interface Additions {
  readonly comments: Map<string, string>;
  readonly pure: Set<string>;
}

/** The comments come from the declarations alone: an editor has the types, so schemas would be noise. */
export function planAdditions(modules: readonly InspectedModule[]): Map<ts.SourceFile, Additions> {
  const additions = new Map<ts.SourceFile, Additions>();
  function add(node: ts.Node, name: string, comment: string, isPure: boolean): void {
    const own = additions.get(node.getSourceFile()) ?? { comments: new Map(), pure: new Set() };
    additions.set(node.getSourceFile(), own);
    own.comments.set(name, comment);
    if (isPure) own.pure.add(name);
  }

  for (const { site, entry, members } of modules) {
    if (site.holder)
      add(site.holder, holderName(site.holder), docComment([site.holder], entry), true);
    for (const member of members) {
      if (member.site === undefined) continue;
      const { holder } = member.site;
      const comment = (...nodes: ts.Node[]): string => docComment(nodes, entry, member.entry.name);
      const originals = originalsOf(member);
      const documented = originals.filter((node) => jsDocOf(node) !== undefined);
      // Overloads with a comment each are documented on purpose, and left so.
      const own = documented.length === 1 ? documented : [];
      // `api` marks the function that it is given. Where a module lists that one, the call must stay.
      if (holder) add(holder, holderName(holder), comment(holder, ...own), member.isListedByResult);
      // Over a call, an editor prefers the comment of a function that was passed by name.
      const [original] = documented.length === 0 && !member.isListedByResult ? originals : own;
      if (original?.name && original !== holder)
        add(original, original.name.getText(), comment(original), false);
    }
  }
  return additions;
}

/** The file-level declarations of the function that was passed to `api`. */
function originalsOf({
  code,
  isTwin,
}: Member): (ts.FunctionDeclaration | ts.VariableDeclaration)[] {
  return (isTwin ? [] : (code?.signatures ?? [])).flatMap(({ declaration }) => {
    if (declaration === undefined || declaration.getSourceFile().isDeclarationFile) return [];
    if (ts.isFunctionDeclaration(declaration))
      return ts.isSourceFile(declaration.parent) ? declaration : [];
    const { parent } = declaration;
    return ts.isVariableDeclaration(parent) && ts.isSourceFile(parent.parent.parent.parent)
      ? parent
      : [];
  });
}
