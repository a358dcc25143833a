import { existsSync, readFileSync, statSync } from "node:fs";
import { relative, resolve } from "node:path";
import { type Fault, faultIn } from "../fault.js";
import { createProgram, outputsOf, type Project } from "../project/read-project.js";
import ts from "../typescript.cjs";

const printer = ts.createPrinter({ removeComments: true });

/**
 * The source files whose output is missing or out of date. A checkout or a cache can reorder the
 * times of files, so an output that is older than its source is compared with a fresh one.
 */
export function staleOutputs(
  { folder, config }: Project,
  sources: readonly ts.SourceFile[],
  finishScript: (source: ts.SourceFile, script: string) => string,
): Fault[] {
  let program: ts.Program | undefined;

  function isCurrent(source: ts.SourceFile, output: string, isScript: boolean): boolean {
    if (statSync(output).mtimeMs >= statSync(source.fileName).mtimeMs) return true;
    program ??= createProgram(config, { declaration: true });
    let fresh = "";
    program.emit(program.getSourceFile(source.fileName), (name, text) => {
      if (resolve(name) === output) fresh = text;
    });
    const code = (text: string): string => {
      const finished = isScript ? finishScript(source, text) : text;
      return printer.printFile(ts.createSourceFile(output, finished, ts.ScriptTarget.Latest));
    };
    return code(fresh) === code(readFileSync(output, "utf8"));
  }

  return sources.flatMap((source) => {
    const { script, types } = outputsOf(config, source);
    for (const output of [script, types]) {
      if (output === undefined) continue;
      const isThere = existsSync(output);
      if (isThere && isCurrent(source, output, output === script)) continue;
      const problem = `${relative(folder, output)} is ${isThere ? "out of date" : "missing"}`;
      return [faultIn(source.fileName, `${problem}. Run tsc before descripex build.`)];
    }
    return [];
  });
}
