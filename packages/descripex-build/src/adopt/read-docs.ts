import ts from "../typescript.cjs";

/** What a doc comment says. A part that it lacks is absent or empty. */
export interface Docs {
  readonly summary?: string | undefined;
  readonly details?: string | undefined;
  /** By the name in each `@param`, such as `amount` or `options.size`. */
  readonly params: ReadonlyMap<string, string>;
  readonly returns?: string | undefined;
  readonly throws: readonly string[];
  readonly examples: readonly string[];
  readonly deprecated?: string | undefined;
}

/** The doc comment of a declaration. That of an export is above its whole statement. */
export function commentOf(node: ts.Node): ts.JSDoc | undefined {
  const own = ts
    .getJSDocCommentsAndTags(node)
    .map((each) => (ts.isJSDoc(each) ? each : each.parent));
  const comment = own.findLast(ts.isJSDoc);
  return comment ?? (ts.isNamespaceExport(node) ? commentOf(node.parent) : undefined);
}

/** The comments on a symbol and on each alias on the way to it, the outermost first. */
export function commentsOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.JSDoc[] {
  const seen = new Set([symbol]);
  for (const each of seen) {
    const next = each.flags & ts.SymbolFlags.Alias && checker.getImmediateAliasedSymbol(each);
    if (next) seen.add(next);
  }
  return (
    [...seen]
      .flatMap((each) => each.declarations ?? [])
      // A signature has its own comment, and a type of the same name is another thing.
      .filter(
        (node) =>
          !ts.isFunctionLike(node) &&
          !ts.isTypeAliasDeclaration(node) &&
          !ts.isInterfaceDeclaration(node),
      )
      .flatMap((node) => commentOf(node) ?? [])
  );
}

/** Reads comments as one. Where several say the same kind of thing, the first wins. */
export function readDocs(comments: readonly ts.JSDoc[]): Docs {
  const all = [...new Set(comments)].map(readComment);
  const first = <Key extends keyof Docs>(key: Key): Docs[Key] | undefined =>
    all.map((docs) => docs[key]).find((part) => part !== undefined && part.toString() !== "");
  return {
    summary: first("summary"),
    details: first("details"),
    params: new Map(all.toReversed().flatMap((docs) => [...docs.params])),
    returns: first("returns"),
    throws: first("throws") ?? [],
    examples: first("examples") ?? [],
    deprecated: first("deprecated"),
  };
}

function readComment(comment: ts.JSDoc): Docs {
  const tags = [...(comment.tags ?? [])];
  const named = (...names: string[]): ts.JSDocTag[] =>
    tags.filter((tag) => names.includes(tag.tagName.text));
  const texts = (...names: string[]): string[] =>
    named(...names)
      .map((tag) => textOf(tag.comment))
      .filter(Boolean);
  const paragraphs = [
    ...texts("summary"),
    textOf(comment.comment),
    ...texts("description", "desc", "remarks"),
  ]
    .flatMap((text) => text.split(/\n\s*\n/))
    .filter(Boolean);
  const [summary, ...others] = paragraphs;
  const details = others.filter((each) => oneLine(each) !== oneLine(summary));
  const [deprecated] = named("deprecated");
  return {
    summary: oneLine(summary),
    details: details.join("\n\n") || undefined,
    params: new Map(tags.filter(ts.isJSDocParameterTag).flatMap(paramDocs)),
    returns: oneLine(texts("returns", "return")[0]),
    throws: named("throws", "exception").flatMap(
      (tag) =>
        oneLine(withoutLinks(bodyOf(tag)).replace(/^\{([^}]*)\}\s*-?/, "$1: "))?.replace(
          /:$/,
          "",
        ) ?? [],
    ),
    examples: named("example").map(bodyOf).filter(Boolean),
    deprecated: deprecated && (oneLine(textOf(deprecated.comment)) ?? "Deprecated."),
  };
}

function paramDocs(tag: ts.JSDocPropertyLikeTag): [string, string][] {
  const text = oneLine(textOf(tag.comment));
  // The compiler files `@param options.size` under `@param {Object} options`.
  const type = tag.typeExpression?.type;
  const keys = type && ts.isJSDocTypeLiteral(type) ? (type.jsDocPropertyTags ?? []) : [];
  const own: [string, string][] = text === undefined ? [] : [[nameOf(tag.name), text]];
  return [...own, ...keys.flatMap(paramDocs)];
}

function nameOf(name: ts.EntityName): string {
  return ts.isIdentifier(name) ? name.text : `${nameOf(name.left)}.${name.right.text}`;
}

/** All that follows a tag's name, as it was written. */
function bodyOf(tag: ts.JSDocTag): string {
  const { text } = tag.getSourceFile();
  const next = (tag.parent as ts.JSDoc).tags?.find((each) => each.pos > tag.pos);
  const body = text.slice(tag.tagName.end, next?.pos ?? tag.parent.end - "*/".length);
  return body
    .replace(/\r/g, "")
    .replace(/\n[ \t]*\* ?/g, "\n")
    .trim();
}

function textOf(comment: ts.JSDoc["comment"]): string {
  return withoutLinks(ts.getTextOfJSDocComment(comment) ?? "")
    .replace(/\r/g, "")
    .trim();
}

/** `{@link target label}` as its label, or else as its target. */
function withoutLinks(text: string): string {
  return text.replace(/\{@link\w*\s+([^}]*)\}/g, (_, link: string) => {
    const [, target = "", label] = /^([^\s|]+(?:\s#\S+)?)[\s|]*(.*)$/s.exec(link.trim()) ?? [];
    // TSDoc writes `package#Name`.
    return label || (target.includes("://") ? target : target.replace(/^.*#/, ""));
  });
}

function oneLine(text: string | undefined): string | undefined {
  return (
    text
      ?.replace(/^\s*-\s+/, "")
      .replace(/\s+/g, " ")
      .trim() || undefined
  );
}
