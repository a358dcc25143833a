// Each way serves the page from `folder`. None sets an alias, a define, a plugin or a polyfill.
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import * as esbuild from "esbuild";
import * as vite from "vite";

const root = join(import.meta.dirname, "page");
const loopback = { host: "127.0.0.1", port: 0 };

function viteOptions(folder, warnings) {
  const keep = (message) => warnings.push(message);
  return {
    root,
    configFile: false,
    cacheDir: join(folder, "cache"),
    logLevel: "warn",
    customLogger: { ...vite.createLogger("warn"), warn: keep, warnOnce: keep },
    // The page holds every library whole, and sizes have tests of their own.
    build: { outDir: folder, emptyOutDir: true, chunkSizeWarningLimit: Number.POSITIVE_INFINITY },
    preview: loopback,
    server: { ...loopback, watch: null },
  };
}

export const BUNDLERS = {
  async esbuild(folder, warnings) {
    const entryPoints = [join(root, "main.js")];
    const built = await esbuild.build({ entryPoints, bundle: true, minify: true, outdir: folder });
    warnings.push(...built.warnings);
    copyFileSync(join(root, "index.html"), join(folder, "index.html"));
    return vite.preview(viteOptions(folder, warnings));
  },
  async "vite build"(folder, warnings) {
    await vite.build(viteOptions(folder, warnings));
    return vite.preview(viteOptions(folder, warnings));
  },
  async "vite dev"(folder, warnings) {
    return (await vite.createServer(viteOptions(folder, warnings))).listen();
  },
};
