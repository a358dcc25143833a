import type ts from "./typescript.cjs";

/** Something to mend, and where. Lines and columns count from 1. */
export interface Fault {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

export function faultAt(node: ts.Node, message: string): Fault {
  const file = node.getSourceFile();
  const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
  return { file: file.fileName, line: line + 1, column: character + 1, message };
}

/** A fault of a whole file. */
export function faultIn(file: string, message: string): Fault {
  return { file, line: 1, column: 1, message };
}

/** In reading order, each one once. */
export function sortFaults(faults: readonly Fault[]): Fault[] {
  return [...new Map(faults.map((fault) => [JSON.stringify(fault), fault])).values()].sort(
    (a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line || a.column - b.column,
  );
}
