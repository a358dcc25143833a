// Preloaded into the command. It kills the process at the KILL_AT_STEP-th of the STEPS on files:
// half-way through if that is a write, and else just before it.
import fs from "node:fs/promises";
import { syncBuiltinESMExports } from "node:module";

const handle = await fs.open(import.meta.filename);
const FileHandle = Object.getPrototypeOf(handle);
await handle.close();
let step = 0;

for (const [owner, name] of [
  [fs, "open"],
  [fs, "rename"],
  [FileHandle, "truncate"],
  [FileHandle, "datasync"],
  [FileHandle, "appendFile"],
  [FileHandle, "writeFile"],
]) {
  if (!process.env.STEPS.includes(name)) continue;
  const real = owner[name];
  owner[name] = async function (first, ...rest) {
    const isOurs = owner !== fs || String(first).includes("onchain-cli-");
    if (!isOurs || ++step !== Number(process.env.KILL_AT_STEP))
      return real.call(this, first, ...rest);
    if (name.endsWith("File")) await real.call(this, first.slice(0, first.length >> 1));
    process.stderr.write(name);
    process.kill(process.pid, "SIGKILL");
  };
}
syncBuiltinESMExports();
