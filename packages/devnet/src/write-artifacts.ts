// The build runs this after tsc.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { compile } from "./compile.js";

const folder = new URL("../contracts/", import.meta.url);
const artifacts = readdirSync(folder)
  .sort()
  .flatMap((file) => Object.entries(compile(readFileSync(new URL(file, folder), "utf8"))));
writeFileSync(
  new URL("artifacts.json", import.meta.url),
  JSON.stringify(Object.fromEntries(artifacts)),
);
