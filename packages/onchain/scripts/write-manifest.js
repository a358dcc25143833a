// manifest() throws if ajv rejects the aggregate, or if two modules clash, and so fails the build.
import { writeFileSync } from "node:fs";
import { onchain } from "../dist/index.js";

const json = JSON.stringify(onchain.manifest(), null, 2);
writeFileSync(new URL("../dist/manifest.json", import.meta.url), `${json}\n`);
