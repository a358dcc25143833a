import { type ManifestModule, renderDoc } from "@x/descripex";
import ts from "../typescript.cjs";

/**
 * The doc comment of a module or of one of its functions. What the author wrote above `holder`,
 * such as `@deprecated`, follows the rendered text.
 */
export function docComment(holder: ts.Node, module: ManifestModule, name?: string): string {
  const own = ownComment(holder);
  // Without the tag, TypeDoc lists a wrapped function among the variables.
  const tag = name === undefined || /^@function\b/m.test(own) ? "" : "@function";
  const text = [renderDoc(module, name), own, tag].filter(Boolean).join("\n\n");
  return ["/**", ...text.split("\n").map((line) => ` * ${line}`.trimEnd()), " */"].join("\n");
}

/** The doc comment that belongs to a declaration. */
export function jsDocOf(node: ts.Node): ts.JSDoc | undefined {
  return ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
}

function ownComment(holder: ts.Node): string {
  const text = jsDocOf(holder)?.getText().slice("/**".length, -"*/".length) ?? "";
  return text
    .replace(/\r/g, "")
    .replace(/^[ \t]*\* ?/gm, "")
    .trim();
}
