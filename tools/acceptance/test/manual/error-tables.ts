import type { Manifest, ManifestModule } from "@x/descripex";

/** A Markdown table for each module: every declared code and meaning, with the functions that throw it. */
export function errorTables({ modules }: Manifest): string {
  return modules.map(errorTable).join("\n\n");
}

function errorTable({ module, functions }: ManifestModule): string {
  const throwers = new Map<string, string[]>();
  for (const { name, hints } of functions.filter((fn) => fn.hints?.twinOf === undefined)) {
    for (const [code, meaning] of Object.entries(hints?.errors ?? {})) {
      const cells = `\`${code}\` | ${meaning.replace(/[|<*]/g, "\\$&")}`;
      throwers.set(cells, [...(throwers.get(cells) ?? []), `\`${name}\``]);
    }
  }
  const rows = [...throwers].map(([cells, names]) => `| ${cells} | ${names.join(", ")} |`).sort();
  return [`## ${module}`, "", "| Code | Meaning | From |", "| --- | --- | --- |", ...rows].join(
    "\n",
  );
}
