// Runs anvil, and kills it when standard input closes. The system closes that pipe however the
// parent ends, so anvil cannot outlive it even after SIGKILL, which no handler in the parent sees.
import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";

// The package's own launcher would be one more process between us and anvil.
function anvilBinary(): string {
  const launcher = createRequire(import.meta.url).resolve("@foundry-rs/anvil/package.json");
  const platform = `${process.platform}-${process.arch === "x64" ? "amd64" : process.arch}`;
  const file = process.platform === "win32" ? "anvil.exe" : "anvil";
  return createRequire(launcher).resolve(`@foundry-rs/anvil-${platform}/bin/${file}`);
}

const binary = anvilBinary();
// Left alone, anvil spills old states into the home folder, and a kill leaves them there.
const cache = mkdtempSync(join(tmpdir(), "devnet-"));
const anvil = spawn(binary, ["--cache-path", cache, ...process.argv.slice(2)], {
  stdio: ["ignore", "inherit", "inherit"],
});
const kill = (): boolean => anvil.kill("SIGKILL");

process.stdin.on("close", kill).resume();
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, kill);
anvil.on("error", (error) => console.error(error.message));
anvil.on("close", () => {
  rmSync(cache, { recursive: true, force: true });
  process.exit();
});
