import type { Manifest } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";

/**
 * A manifest as a file holds it. Each schema and each shape has one line: indented like the rest,
 * they would make the file three times as large, and it ships with its package.
 */
export function manifestText(manifest: Manifest): string {
  return `${indented(manifest, "", "")}\n`;
}

function indented(value: unknown, key: string, margin: string): string {
  const isWhole = key === "schema" || typeof value !== "object" || value === null;
  if (isWhole || Object.keys(value).length === 0) return JSON.stringify(value);
  const inner = `${margin}  `;
  if (isRecord(value)) {
    const lines = Object.entries(value).map(
      ([name, each]) => `${inner}${JSON.stringify(name)}: ${indented(each, name, inner)}`,
    );
    return `{\n${lines.join(",\n")}\n${margin}}`;
  }
  const lines = (value as unknown[]).map(
    (item) => inner + (key === "shapes" ? JSON.stringify(item) : indented(item, "", inner)),
  );
  return `[\n${lines.join(",\n")}\n${margin}]`;
}
