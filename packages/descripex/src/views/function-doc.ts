import type { Hints, ManifestFunction, ParamHint, ReturnsHint } from "../manifest/manifest.js";
import { code, fenced, prose } from "../text/markdown.js";

/** A function's Markdown. It has no title, so that it can stand under one or in a hover. */
export function functionDoc({ name, signature, hints }: ManifestFunction): string {
  if (hints === null) return `${code(signature)} has no declaration.`;
  const errors = Object.entries(hints.errors ?? {});
  return [
    prose(hints.description),
    ...section("Deprecated", hints.deprecated ? [prose(hints.deprecated)] : []),
    ...section("Parameters", paramLines(hints.params, hints.paramOrder, "")),
    ...section("Overloads", overloadLines(name, hints)),
    ...section("Returns", hints.returns ? returnsLines(hints.returns) : []),
    ...section("Errors", [
      ...errors.map(([error, meaning]) => `- ${code(error)}: ${prose(meaning)}`),
      ...(hints.throws ?? []).map((text) => `- ${prose(text)}`),
    ]),
    ...section("Examples", exampleBlocks(hints)),
    ...section("Composes with", hints.composesWith?.map((name) => `- ${code(name)}`) ?? []),
    fenced("descripex:contract", json(hints)),
  ].join("\n\n");
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [`## ${title}`, lines.join("\n")];
}

function overloadLines(name: string, { overloads = [] }: Hints): string[] {
  const calls = overloads.map(({ paramOrder }) => `- ${code(`${name}(${paramOrder.join(", ")})`)}`);
  return [...new Set(calls)];
}

function paramLines(params: Hints["params"], order: readonly string[], indent: string): string[] {
  return order.flatMap((name) => {
    const param = params[name] as ParamHint;
    const fields = param.fields ?? {};
    return [
      `${indent}- ${code(name)}${paramNotes(param)}: ${prose(param.description)}`,
      ...paramLines(fields, Object.keys(fields), `${indent}  `),
    ];
  });
}

function paramNotes(param: ParamHint): string {
  const notes = [
    param.default === undefined
      ? param.optional && "optional"
      : `default ${code(JSON.stringify(param.default))}`,
    param.rest && "any number of them",
    param.secret && "secret",
    param.host && "from the host",
    param.source !== undefined && `fetch it first from ${prose(param.source)}`,
  ].filter(Boolean);
  return notes.length === 0 ? "" : ` (${notes.join(", ")})`;
}

function returnsLines({ type, description, example }: ReturnsHint): string[] {
  const summary = [type && code(type), description && prose(description)]
    .filter(Boolean)
    .join(": ");
  const sample = example === undefined ? "" : `For example: ${code(JSON.stringify(example))}`;
  const text = [summary, sample].filter(Boolean).join("\n\n");
  return text === "" ? [] : [text];
}

function exampleBlocks({ examples = [] }: Hints): string[] {
  return examples.map((example) => fenced("json", json(example)));
}

// One key a line keeps a hover short. The escapes parse back unchanged, and keep the text from
// ending a doc comment or starting a tag in one.
function json(value: object): string {
  const lines = Object.entries(value)
    .filter(([, each]) => each !== undefined)
    .map(([key, each]) => `  "${key}": ${JSON.stringify(each)}`);
  return `{\n${lines.join(",\n")}\n}`
    .replaceAll("*/", "*\\/")
    .replace(
      /[@`\u2028\u2029]/g,
      (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
}
