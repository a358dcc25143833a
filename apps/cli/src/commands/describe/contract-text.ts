import type { FunctionDetail, ParamHint } from "@x/onchain/descripex";
import { table } from "../../write/table.js";

/** A function's contract as a page for a terminal. */
export function contractText(detail: FunctionDetail, width: number): string {
  const { name, spec, description, params, returns, errors, examples, effect } = detail;
  const section = (title: string, rows: readonly (readonly string[])[]): string =>
    rows.length === 0
      ? ""
      : `\n${title}:\n${table(
          rows.map((row) => ["", ...row]),
          width,
        )}`;
  const lines = (...texts: readonly (string | null | undefined)[]): string[][] =>
    texts.flatMap((text) => (text ? [[text]] : []));
  return [
    table(lines(spec ?? name), width),
    section("Description", lines(description, effect && `Effect: ${effect}`)),
    section("Parameters", paramRows(params, "")),
    section("Returns", lines(returns?.type, returns?.description)),
    section("Errors", Object.entries(errors)),
    section("Example arguments", lines(...examples.map(({ args }) => JSON.stringify(args)))),
    section("Composes with", lines(detail.composesWith.join(", "))),
  ].join("");
}

function paramRows(params: Readonly<Record<string, ParamHint>>, indent: string): string[][] {
  return Object.entries(params).flatMap(([name, param]) => {
    const notes = [
      param.default === undefined
        ? param.optional && "optional"
        : `default ${JSON.stringify(param.default)}`,
      param.secret && "secret",
      param.source && `from ${param.source}`,
    ].filter(Boolean);
    const text =
      notes.length === 0 ? param.description : `${param.description} (${notes.join("; ")})`;
    return [[indent + name, text], ...paramRows(param.fields ?? {}, `${indent}  `)];
  });
}
