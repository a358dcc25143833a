// The build runs this after tsc.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { compile } from "./compile.js";

const sources = new URL("../contracts/", import.meta.url);
const artifacts = new URL("artifacts/", import.meta.url);
mkdirSync(artifacts, { recursive: true });
for (const file of readdirSync(sources)) {
  const contracts = compile(readFileSync(new URL(file, sources), "utf8"));
  for (const [name, artifact] of Object.entries(contracts)) {
    writeFileSync(new URL(`${name}.json`, artifacts), JSON.stringify(artifact));
  }
}
