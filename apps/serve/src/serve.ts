import { type AdoptedPackage, adoptPackage } from "@x/descripex-build/adopt";
import { adopt, discoverable, type Library } from "@x/discoverable";
import { serveStdio } from "@x/mcp";
import { guardProcess, takeStdio } from "./guard-process.js";
import { loadPackage } from "./load-package.js";
import { report } from "./report.js";
import type { Request } from "./request.js";
import { selection } from "./selection.js";

/** Adopts the packages, and serves them until the client leaves. */
export async function serve(request: Request, version: string): Promise<void> {
  const { packages, from, flat, useCache } = request;
  const byName = new Map<string, AdoptedPackage>();
  // All are read before any is imported, so that a wrong name runs no code.
  for (const wanted of packages) {
    const found = await adoptPackage(wanted, { from, cache: useCache ? undefined : false });
    if (byName.has(found.name))
      throw new Error(`Two of the packages are named ${found.name}. Serve one.`);
    byName.set(found.name, found);
  }
  const adopted = [...byName.values()];

  guardProcess();
  const libraries: Library[] = [];
  for (const each of adopted) libraries.push(adopt(await loadPackage(each), each.manifest));
  const library = discoverable(libraries);
  const isOffered = selection(library, request);
  const labels = adopted.map((each) => [each.name, each.version].filter(Boolean).join(" "));
  await takeStdio(() =>
    serveStdio(library, {
      name: "descripex-serve",
      version,
      flat,
      hide: (fn) => !isOffered(fn),
      instructions: `These tools run the functions of ${labels.join(", ")}. Pass arguments by name. A Date is an ISO string, a URL a string, a Set an array and a Map an array of pairs. Where a function has overloads, use the names of one of them.`,
    }),
  );

  for (const [index, { manifest, obstacles }] of adopted.entries()) {
    const all = manifest.modules.flatMap(({ module, functions }) =>
      functions.map(({ name }) => ({ module, name })),
    );
    const count = all.filter(isOffered).length - obstacles.filter(isOffered).length;
    report(`Serving ${count} of the ${all.length} functions of ${labels[index]}.`);
  }
}
