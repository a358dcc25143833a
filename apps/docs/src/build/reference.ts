import { join } from "node:path";
import {
  Application,
  Converter,
  normalizePath,
  type ProjectReflection,
  ReflectionKind,
  TSConfigReader,
  TypeDocReader,
} from "typedoc";
import { arrangeGuides, arrangePackage, pageOf } from "./arrange.js";
import { APP, ROOT } from "./folders.js";
import type { Guide } from "./guides.js";
import type { PublicPackage } from "./packages.js";
import { SiteRouter, SiteTheme } from "./theme.js";

/**
 * Writes the guides and the reference with TypeDoc, and throws if it warns.
 * Gives each declared function's page, by `Module.function`.
 */
export async function writeReference(
  out: string,
  packages: readonly PublicPackage[],
  guides: readonly Guide[],
): Promise<Record<string, string>> {
  const app = await Application.bootstrap(
    {
      options: join(APP, "typedoc.json"),
      // The first entry that exports a thing gets its page, and later ones link to it.
      entryPoints: packages.flatMap(({ entries }) =>
        entries.map(({ types }) => normalizePath(types)),
      ),
      projectDocuments: guides
        .filter(({ path }) => path !== "README.md")
        .map(({ path }) => normalizePath(join(ROOT, path))),
    },
    [new TypeDocReader(), new TSConfigReader()],
  );
  app.renderer.defineTheme("site", SiteTheme);
  app.renderer.defineRouter("site", SiteRouter);
  app.converter.on(
    Converter.EVENT_RESOLVE_BEGIN,
    ({ project }) => {
      arrangeGuides(project, guides);
      for (const each of packages) arrangePackage(project, each);
    },
    -1000,
  );

  const project = await app.convert();
  const isClean = (): boolean => !app.logger.hasErrors() && !app.logger.hasWarnings();
  if (project !== undefined) app.validate(project);
  if (project !== undefined && isClean()) await app.generateDocs(project, out);
  if (project === undefined || !isClean()) {
    throw new Error("TypeDoc warned or failed: mend what it printed above.");
  }
  return functionPages(app, project, packages);
}

function functionPages(
  app: Application,
  project: ProjectReflection,
  packages: readonly PublicPackage[],
): Record<string, string> {
  const router = new SiteRouter(app);
  router.buildPages(project);
  const pages: Record<string, string> = {};
  for (const { name: owner, entries, modules } of packages) {
    for (const { module, functions } of modules) {
      for (const { name } of functions) {
        const page = entries
          .map(({ types }) => pageOf(project, types)?.getChildByName([name]))
          .find((child) => child?.kindOf(ReflectionKind.Function));
        // The umbrella has only references, to pages that were found before it.
        if (page) pages[`${module}.${name}`] = router.getFullUrl(page);
        if (!(`${module}.${name}` in pages)) {
          throw new Error(`${owner} declares ${name}, but TypeDoc found no such function.`);
        }
      }
    }
  }
  return pages;
}
