import { type ManifestModule, renderDoc } from "@x/descripex";
import ts from "../typescript.cjs";

// The sections of the rendered text that an author's own tags say as well.
const SAID_BY_TAG: ReadonlyMap<string, RegExp> = new Map([
  ["Parameters", /^@param\b/m],
  ["Returns", /^@returns?\b/m],
  ["Examples", /^@example\b/m],
]);

/**
 * The doc comment of a module or of one of its functions. A comment that the author wrote above
 * one of `holders` stays whole: its prose is at the top, its tags come last, and between them goes
 * only what they do not say already.
 */
export function docComment(
  holders: readonly ts.Node[],
  module: ManifestModule,
  name?: string,
): string {
  const comment = holders.map(jsDocOf).find(Boolean);
  const [prose, tags] = comment ? partsOf(comment) : ["", ""];
  const [summary = "", ...sections] = renderDoc(module, name).split(
    /\n\n(?=## |```descripex:contract)/,
  );
  const unsaid = sections.filter(
    (section) => !SAID_BY_TAG.get(/^## (.*)/.exec(section)?.[1] ?? "")?.test(tags),
  );
  const isSummarised = plain(prose).includes(plain(summary));
  // Without the tag, TypeDoc lists a wrapped function among the variables.
  const tag = name === undefined || /^@function\b/m.test(tags) ? "" : "@function";
  const text = [isSummarised ? "" : summary, prose, ...unsaid, tags, tag]
    .filter(Boolean)
    .join("\n\n");
  return ["/**", ...text.split("\n").map((line) => ` * ${line}`.trimEnd()), " */"].join("\n");
}

/** The doc comment that belongs to a declaration. */
export function jsDocOf(node: ts.Node): ts.JSDoc | undefined {
  return ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
}

/** A comment's text before its first tag, and from there on. */
function partsOf(comment: ts.JSDoc): [prose: string, tags: string] {
  const { text } = comment.getSourceFile();
  const [start, end] = [comment.getStart() + "/**".length, comment.end - "*/".length];
  const middle = comment.tags?.[0]?.pos ?? end;
  const bare = (part: string): string =>
    part
      .replace(/\r/g, "")
      .replace(/\n[ \t]*\* ?/g, "\n")
      .trim();
  return [bare(text.slice(start, middle)), bare(text.slice(middle, end))];
}

function plain(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}
