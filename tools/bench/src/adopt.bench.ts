import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { adoptPackage } from "@x/descripex-build/adopt";
import { median, printTable } from "./measure.js";

const require = createRequire(import.meta.url);
const homeOf = (name: string): string => dirname(require.resolve(`${name}/package.json`));
const DESCRIPEX = join(homeOf("@x/descripex-build"), "bin/descripex.js");
const SERVE = join(homeOf("@x/serve"), "bin/descripex-serve.js");

// The call that the server must answer, for each package.
const CALLS = {
  "date-fns": { function: "addDays", args: { date: "2031-03-02T00:00:00Z", amount: 3 } },
  "es-toolkit": { function: "chunk", args: { arr: [1, 2, 3], size: 2 } },
  ox: { module: "ox.Hex", function: "fromString", args: { value: "a" } },
  "viem/utils": { function: "parseUnits", args: { value: "12.5", decimals: 6 } },
  semver: { function: "satisfies", args: { version: "1.2.3", range: "^1" } },
};

const cache = mkdtempSync(join(tmpdir(), "adopt-bench-"));
const cwd = fileURLToPath(new URL("..", import.meta.url));
const env = { ...process.env, DESCRIPEX_CACHE: cache };
const seconds = (ms: number): string => `${(ms / 1000).toFixed(1)} s`;
const share = (part: number, whole: number): string =>
  `${part} (${((100 * part) / whole).toFixed(1)}%)`;

try {
  const rows: (string | number)[][] = [];
  const total = { functions: 0, callable: 0, byKey: 0 };
  for (const [name, call] of Object.entries(CALLS)) {
    const start = performance.now();
    execFileSync(process.execPath, [DESCRIPEX, "adopt", name, "--out", join(cache, "out")], {
      cwd,
      env,
    });
    const cold = performance.now() - start;
    const warm: number[] = [];
    for (let round = 0; round < 3; round++)
      warm.push(await firstAnswer(name, { module: name, ...call }));

    const { version, manifest, functionCount, obstacles } = await adoptPackage(name, {
      from: cwd,
      cache,
    });
    const callable = functionCount - obstacles.length;
    const byKey = manifest.modules
      .flatMap((module) => module.functions)
      .filter((fn) => JSON.stringify(fn.hints).includes('"x-class":"Selector"')).length;
    rows.push([
      `${name} ${version}`,
      functionCount,
      share(callable, functionCount),
      byKey,
      seconds(cold),
      seconds(median(warm)),
    ]);
    total.functions += functionCount;
    total.callable += callable;
    total.byKey += byKey;
  }
  rows.push(["All", total.functions, share(total.callable, total.functions), total.byKey, "", ""]);
  printTable(
    [
      "Package",
      "Functions",
      "Callable",
      "Of those, by a key's name",
      "Adopting",
      "First answer, warm",
    ],
    rows,
  );
} finally {
  rmSync(cache, { recursive: true, force: true });
}

/** Milliseconds from starting the server to the result of its first call. */
async function firstAnswer(name: string, call: object): Promise<number> {
  const start = performance.now();
  const server = spawn(process.execPath, [SERVE, name], {
    cwd,
    env,
    stdio: ["pipe", "pipe", "ignore"],
  });
  const closed = once(server, "close");
  const send = (message: object): unknown =>
    server.stdin.write(`${JSON.stringify({ jsonrpc: "2.0", ...message })}\n`);
  const clientInfo = { name: "bench", version: "1" };
  send({
    id: 1,
    method: "initialize",
    params: { protocolVersion: "2025-06-18", capabilities: {}, clientInfo },
  });
  try {
    for await (const line of createInterface(server.stdout)) {
      const { id, result } = JSON.parse(line);
      if (id === 2 && result?.structuredContent?.ok) return performance.now() - start;
      if (id !== 1) throw new Error(`${name} answered ${line}`);
      send({ method: "notifications/initialized" });
      send({ id: 2, method: "tools/call", params: { name: "call", arguments: call } });
    }
    throw new Error(`The server for ${name} ended without an answer.`);
  } finally {
    server.kill();
    await closed;
  }
}
