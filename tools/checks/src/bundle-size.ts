import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** Bytes that a program adds to a page. */
export interface BundleSize {
  readonly minified: number;
  readonly gzipped: number;
}

/** Bundles `program` for a browser, with its imports resolved from `folder`. */
export async function bundleSize(program: string, folder: string): Promise<BundleSize> {
  const { outputFiles } = await build({
    stdin: { contents: program, resolveDir: folder },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const code = Buffer.concat(outputFiles.map(({ contents }) => contents));
  return { minified: code.length, gzipped: gzipSync(code).length };
}
