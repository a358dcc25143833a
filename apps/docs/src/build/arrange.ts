import { join } from "node:path";
import {
  Comment,
  type CommentDisplayPart,
  type DeclarationReflection,
  normalizePath,
  type ProjectReflection,
  type Reflection,
  ReflectionKind,
} from "typedoc";
import { ROOT } from "./folders.js";
import type { Guide } from "./guides.js";
import type { PublicPackage } from "./packages.js";
import { usageOf } from "./usage.js";

/** Names each guide by its title, and lets a link to a README's folder lead to that README. */
export function arrangeGuides(project: ProjectReflection, guides: readonly Guide[]): void {
  for (const { path, title, group } of guides) {
    const document = pageOf(project, join(ROOT, path));
    if (document?.isDocument()) {
      document.name = title;
      document.frontmatter.group = group;
      if (!path.endsWith("/README.md")) continue;
      project.files.registerReflectionPath(normalizePath(join(ROOT, path, "..")), document);
    }
  }
}

/** Names each entry as it is imported, and gives it the tables of the modules that it defines. */
export function arrangePackage(project: ProjectReflection, pkg: PublicPackage): void {
  const readme = pageOf(project, join(ROOT, pkg.folder, "README.md"));
  for (const { specifier, types } of pkg.entries) {
    const entry = pageOf(project, types) as DeclarationReflection;
    entry.name = specifier;
    const tables = entry
      .getChildrenByKind(ReflectionKind.Variable)
      .flatMap(({ comment }) => comment ?? [])
      .filter(({ summary }) => summary.some(({ text }) => text.includes("## API Functions")));
    for (const table of tables) table.summary = linked(table.summary, entry);
    entry.comment = new Comment([
      ...(entry.comment?.summary ?? [prose(tables.length === 0 ? pkg.description : "")]),
      ...tables.flatMap(({ summary }) => [prose("\n\n"), ...summary]),
      ...(readme ? [prose("\n\n"), link(`How to install and use ${pkg.name}`, readme)] : []),
    ]);

    const declared = pkg.modules.flatMap(({ functions }) => functions);
    for (const page of entry.getChildrenByKind(ReflectionKind.Function)) {
      const fn = declared.find(({ name }) => name === page.name);
      if (fn !== undefined) arrangeFunction(page, entry, usageOf(fn, specifier));
    }
  }
}

function arrangeFunction(
  page: DeclarationReflection,
  entry: DeclarationReflection,
  usage: string,
): void {
  // The type has a property that carries its error codes, and that does not exist at run time.
  for (const child of [...(page.children ?? [])]) page.project.removeReflection(child);
  for (const { comment } of [page, ...(page.signatures ?? [])]) {
    if (!comment?.summary.some(isContract)) continue;
    const parts = linked(comment.summary, entry).flatMap((part) => {
      if (isContract(part))
        return [
          prose("## Contract\n\nThe `descripex:contract` block: the declaration as JSON.\n\n"),
          part,
        ];
      return part.kind === "text" ? part.text.split(/^(?=## )/m).map(prose) : part;
    });
    comment.summary = parts.toSpliced(
      parts.findIndex(({ text }) => text.startsWith("## ")),
      0,
      { kind: "code", text: `\`\`\`ts\n${usage}\n\`\`\`` },
      prose("\n\n"),
    );
  }
}

/** Whether a part of a comment is the block that ends a declared function's docs. */
export function isContract({ text }: CommentDisplayPart): boolean {
  return /^`{3,}descripex:contract\n/.test(text);
}

/** The page that TypeDoc made of a file. */
export function pageOf(project: ProjectReflection, file: string): Reflection | undefined {
  const path = normalizePath(file);
  return project
    .getReflectionsByKind(ReflectionKind.Module | ReflectionKind.Document)
    .find((page) => project.files.getReflectionPath(page) === path);
}

// Only a name that is a whole table cell or list item: elsewhere it may be a param's.
function linked(
  parts: readonly CommentDisplayPart[],
  entry: DeclarationReflection,
): CommentDisplayPart[] {
  const functions = entry.getChildrenByKind(ReflectionKind.Function);
  return parts.map((part, index) => {
    const target = functions.find((fn) => part.text === `\`${fn.name}\``);
    const isAlone = /^( \||\n|$)/.test(parts[index + 1]?.text ?? "");
    return target && isAlone ? link(target.name, target, "@linkcode") : part;
  });
}

function prose(text: string): CommentDisplayPart {
  return { kind: "text", text };
}

function link(text: string, target: Reflection, tag: `@${string}` = "@link"): CommentDisplayPart {
  return { kind: "inline-tag", tag, text, target };
}
