// The root's `prepare` script. It runs before anything is built, and on a machine with only Node.
import { execSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { basename } from "node:path";

// Not the user agent: under `npx pnpm install` that can still be npm's.
if (basename(process.env.npm_execpath ?? "").includes("pnpm")) process.exit(0);

// npm has installed only the root's own dependencies, in a layout that pnpm cannot add to.
if (!existsSync("node_modules/.modules.yaml")) {
  rmSync("node_modules", { recursive: true, force: true });
}

// Where and how to install the user's project says nothing about this build.
const NOT_OURS = /^(NODE_ENV|npm_config_(global|location|omit|production|package|call))$/i;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !NOT_OURS.test(name))),
  TURBO_TELEMETRY_DISABLED: "1",
};
const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));

for (const command of [
  `npx -y ${packageManager} install --frozen-lockfile --prefer-offline --filter=. --filter=@x/release...`,
  `npx -y ${packageManager} exec turbo run build --filter=@x/release --output-logs=errors-only`,
  "node tools/release/dist/bundle-command.js dist",
]) {
  execSync(command, { env, stdio: "inherit" });
}
