import MarkdownIt from "markdown-it";

/** A code block that is a whole program. */
export interface Example {
  readonly language: "ts" | "js";
  readonly code: string;
  /** The line of its opening fence. */
  readonly line: number;
}

/** The blocks marked just `ts` or `js`. One with more, such as a `title`, is part of something larger. */
export function examplesOf(markdown: string): Example[] {
  return new MarkdownIt().parse(markdown, {}).flatMap(({ type, info, content, map }) => {
    const language = info.trim();
    const isExample = type === "fence" && (language === "ts" || language === "js");
    return isExample ? [{ language, code: content, line: (map?.[0] ?? 0) + 1 }] : [];
  });
}

/** Where the page's links and images point. */
export function linksOf(markdown: string): string[] {
  return new MarkdownIt()
    .parse(markdown, {})
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet("href") ?? token.attrGet("src") ?? []);
}

/** The page's headings as GitHub names their anchors. */
export function anchorsOf(markdown: string): string[] {
  const tokens = new MarkdownIt().parse(markdown, {});
  return tokens
    .filter((_, index) => tokens[index - 1]?.type === "heading_open")
    .map(({ content }) =>
      content
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
}
