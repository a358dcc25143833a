import { type ManifestModule, renderDoc } from "@x/onchain";
import type { Guide } from "./guides.js";

/** `llms.txt` and the Markdown that it lists, by path in the site. */
export function llmsFiles(
  about: string,
  guides: readonly Guide[],
  modules: readonly ManifestModule[],
): Map<string, string> {
  // The guides keep their places, so their links to one another still work.
  const files = new Map(guides.map(({ path, text }) => [`md/${path}`, text]));
  const pathOf = ({ module }: ManifestModule): string => `md/reference/${module}.md`;
  for (const module of modules) files.set(pathOf(module), moduleText(module));

  const groups = [...new Set(guides.map(({ group }) => group))];
  const sections = [
    section("Manifest", [
      "[manifest.json](manifest.json): Every function of `@x/onchain`, with its params, JSON Schemas, errors and examples",
      "[manifest.schema.json](manifest.schema.json): The JSON Schema of a manifest",
    ]),
    section(
      "Reference",
      modules.map((each) => `[${each.module}](${pathOf(each)}): ${each.description}`),
    ),
    ...groups.map((name) =>
      section(
        name,
        guides.filter(({ group }) => group === name).map((g) => `[${g.title}](md/${g.path})`),
      ),
    ),
  ];
  return files.set("llms.txt", `${["# onchain", `> ${about}`, ...sections].join("\n\n")}\n`);
}

function section(title: string, items: readonly string[]): string {
  return `## ${title}\n\n${items.map((item) => `- ${item}`).join("\n")}`;
}

function moduleText(module: ManifestModule): string {
  // A twin's page would repeat its function's, at a reader's expense.
  const pages = module.functions
    .filter(({ hints }) => hints?.twinOf === undefined)
    .flatMap(({ name, spec, signature }) => [
      `# ${name}`,
      `\`\`\`ts\n${spec ?? signature}\n\`\`\``,
      renderDoc(module, name),
    ]);
  return `${[`# ${module.module}`, renderDoc(module), ...pages].join("\n\n")}\n`;
}
