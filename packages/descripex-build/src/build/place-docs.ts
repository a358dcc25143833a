import ts from "../typescript.cjs";
import { jsDocOf } from "./doc-comment.js";
import type { Edit } from "./edit-text.js";

/** The edits that put each comment above the declaration of that name in a `.d.ts` file. */
export function docEdits(source: string, comments: ReadonlyMap<string, string>): Edit[] {
  const file = ts.createSourceFile("types.d.ts", source, ts.ScriptTarget.Latest, true);
  const fallback = file.statements.find(ts.isExportAssignment)?.expression.getText();
  const edits: Edit[] = [];

  function place(name: string, declaration: ts.Node, anchor: ts.Node): void {
    // `export default api(...)` comes out as a variable with a made-up name.
    const comment = comments.get(name) ?? (name === fallback ? comments.get("default") : undefined);
    if (comment === undefined) return;
    const old = jsDocOf(declaration);
    // An old comment is from an earlier run, or is the author's and so part of the new one.
    const end = anchor.getStart();
    edits.push({ start: old?.parent === anchor ? old.getStart() : end, end, text: `${comment}\n` });
  }

  for (const statement of file.statements) {
    if (ts.isFunctionDeclaration(statement) && statement.name) {
      place(statement.name.text, statement, statement);
    } else if (ts.isVariableStatement(statement)) {
      for (const [index, each] of statement.declarationList.declarations.entries()) {
        place(each.name.getText(), each, index === 0 ? statement : each);
      }
    }
  }
  return edits;
}
