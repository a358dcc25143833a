// `pnpm bench [topic...]`. Each topic gets a process of its own, so that none warms up another.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";

const SUFFIX = ".bench.js";
const topics = readdirSync(new URL(".", import.meta.url))
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const asked = process.argv.slice(2);

if (asked.some((topic) => !topics.includes(topic))) {
  console.error(`Unknown topic. The topics are: ${topics.join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const topic of asked.length > 0 ? asked : topics) {
  console.log(`\n## ${topic}\n`);
  const file = fileURLToPath(new URL(topic + SUFFIX, import.meta.url));
  const { status } = spawnSync(process.execPath, ["--expose-gc", file], { stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
