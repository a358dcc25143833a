import ts from "../typescript.cjs";
import { jsDocOf } from "./doc-comment.js";
import type { Edit } from "./edit-text.js";

/** The edits that put each comment above the declaration of that name in a `.d.ts` file. */
export function docEdits(source: string, comments: ReadonlyMap<string, string>): Edit[] {
  const file = ts.createSourceFile("types.d.ts", source, ts.ScriptTarget.Latest, true);
  // `export default api(...)` comes out as a variable with a made-up name.
  const defaultName = file.statements.find(ts.isExportAssignment)?.expression.getText();
  const commentFor = ({ name }: ts.NamedDeclaration): string => {
    const key = name?.getText() ?? "default";
    const comment = comments.get(key) ?? (key === defaultName && comments.get("default"));
    return comment ? `${comment}\n` : "";
  };

  const edits: Edit[] = [];
  for (const statement of file.statements) {
    let all: readonly ts.NamedDeclaration[] = ts.isFunctionDeclaration(statement)
      ? [statement]
      : [];
    if (ts.isVariableStatement(statement)) all = statement.declarationList.declarations;
    const [first, ...others] = all;
    if (first === undefined || !all.some(commentFor)) continue;
    const end = statement.getStart();
    // An old comment is from an earlier run, or is the author's and so part of the new one.
    const start = jsDocOf(first)?.getStart() ?? end;
    if (commentFor(first)) edits.push({ start, end, text: commentFor(first) });
    // In `const a, b` an editor shows the comment of `a` for both, so each gets its own statement.
    for (const each of others) {
      const text = `;\n${commentFor(each)}${source.slice(end, first.getStart())}`;
      edits.push({ start: each.pos - ",".length, end: each.getStart(), text });
    }
  }
  return edits;
}
