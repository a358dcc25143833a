import type { InspectedModule, Member } from "../check/inspect-package.js";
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
      add(site.holder, holderName(site.holder), docComment(site.holder, entry), true);
    for (const member of members) {
      const holder = member.site?.holder;
      if (holder === undefined) continue;
      const comment = (node: ts.Node): string => docComment(node, entry, member.entry.name);
      // `api` marks the function that it is given. Where a module lists that one, the call must stay.
      add(holder, holderName(holder), comment(holder), member.isListedByResult);
      const rival = rivalOf(member);
      if (rival?.name) add(rival, rival.name.text, comment(rival), false);
    }
  }
  return additions;
}

// Over a call, an editor prefers the comment of a function that was passed by name. Overloads with
// a comment each are documented on purpose, and left so.
function rivalOf({ code, isTwin }: Member): ts.FunctionDeclaration | undefined {
  const documented = (isTwin ? [] : (code?.signatures ?? []))
    .flatMap(({ declaration }) => declaration ?? [])
    .filter(ts.isFunctionDeclaration)
    .filter((node) => ts.isSourceFile(node.parent) && jsDocOf(node) !== undefined);
  return documented.length === 1 ? documented[0] : undefined;
}
