import { existsSync, readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import ts from "typescript";
import { readWorkspace, type WorkspacePackage } from "../workspace.js";
import { ALLOWED } from "./allowed.js";

/** Each import or dependency that breaks the table of allowed imports, as `file:line: problem`. */
export function checkImports(root: string): string[] {
  const packages = readWorkspace(root);
  const folders = new Map(packages.map(({ name, folder }) => [name, folder]));

  return packages
    .filter(({ folder }) => !folder.startsWith("tools/"))
    .flatMap((pkg) => {
      const allowed = ALLOWED[pkg.folder];
      if (allowed === undefined) return [`${pkg.folder}: add it to the table of allowed imports`];
      const installed = Object.keys({
        ...pkg.dependencies,
        ...pkg.peerDependencies,
        ...pkg.optionalDependencies,
      });
      const mayUse = (name: string): boolean => {
        const folder = folders.get(name);
        return folder
          ? allowed.workspace.includes(folder)
          : (allowed.outside?.includes(name) ?? true);
      };
      const problemWith = (specifier: string, file: string): string | null => {
        if (isBuiltin(specifier) || specifier.startsWith("#")) return null;
        if (specifier.startsWith(".")) {
          const escapes =
            relative(pkg.folder, join(dirname(file), specifier)).split(sep)[0] === "..";
          return escapes ? `${specifier} is outside ${pkg.name}` : null;
        }
        const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
        if (!mayUse(name)) return `${pkg.name} may not import ${name}`;
        // A development dependency resolves here, and is missing where users install the package.
        return pkg.private || installed.includes(name)
          ? null
          : `${name} is not among the dependencies`;
      };
      return [
        ...installed
          .filter((name) => !mayUse(name))
          .map((name) => `${pkg.folder}/package.json: ${pkg.name} may not depend on ${name}`),
        ...importsOf(root, pkg).flatMap(({ file, line, specifier }) => {
          const problem = problemWith(specifier, file);
          return problem === null ? [] : [`${file}:${line}: ${problem}`];
        }),
      ];
    });
}

function importsOf(
  root: string,
  { folder }: WorkspacePackage,
): { file: string; line: number; specifier: string }[] {
  return [`${folder}/src`, `${folder}/bin`]
    .filter((top) => existsSync(join(root, top)))
    .flatMap((top) =>
      readdirSync(join(root, top), { recursive: true }).map((file) => `${top}/${file}`),
    )
    .filter((file) => /\.[cm]?[jt]sx?$/.test(file) && !/\.test(-d)?\.ts$/.test(file))
    .sort()
    .flatMap((file) => {
      const text = readFileSync(join(root, file), "utf8");
      return ts.preProcessFile(text, true, true).importedFiles.map(({ fileName, pos }) => ({
        file,
        line: text.slice(0, pos).split("\n").length,
        specifier: fileName,
      }));
    });
}
