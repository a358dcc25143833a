// The install itself takes minutes, so it is part of `pnpm release:rehearse`.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startDevnet } from "@x/devnet";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";

const here = (path) => join(import.meta.dirname, "..", path);
const root = JSON.parse(readFileSync(here("../../package.json"), "utf8"));

test("the root package.json names nothing that only pnpm can install", () => {
  const ranges = Object.entries({ ...root.dependencies, ...root.devDependencies });
  expect(ranges.filter(([, range]) => /^(workspace|catalog|link):/.test(range))).toEqual([]);
});

test("prepare does nothing when pnpm runs it", () => {
  const cwd = mkdtempSync(join(tmpdir(), "prepare-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const env = { npm_execpath: "/lib/pnpm/bin/pnpm.cjs", npm_config_user_agent: "npm/11.0.0" };
  const { status, stdout } = spawnSync(process.execPath, [here("prepare.js")], { cwd, env });
  expect([status, String(stdout), readdirSync(cwd)]).toEqual([0, "", []]);
});

describe("the bundled command, away from any node_modules", () => {
  let cwd;
  const onchain = (args, options) =>
    execFileSync(process.execPath, [root.bin.onchain, ...args], {
      cwd,
      encoding: "utf8",
      env: { ONCHAIN_PRIVATE_KEY: `0x${"1".padStart(64, "0")}` },
      ...options,
    });

  beforeAll(() => {
    cwd = mkdtempSync(join(tmpdir(), "bundle-"));
    writeFileSync(join(cwd, "package.json"), JSON.stringify({ type: root.type }));
    execFileSync(process.execPath, [here("dist/bundle-command.js"), "dist"], { cwd });
  });
  afterAll(() => rmSync(cwd, { recursive: true }));

  test("knows its version", () => {
    const { version } = JSON.parse(readFileSync(here("../../apps/cli/package.json"), "utf8"));
    expect(onchain(["--version"])).toBe(`${version}\n`);
  });

  test("has its curve", () => {
    expect(onchain(["address"])).toContain("0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf");
  });

  test("has its manifest and its validator", () => {
    writeFileSync(join(cwd, "manifest.json"), onchain(["manifest"]));
    expect(() => onchain(["validate", "manifest.json"], { stdio: "pipe" })).not.toThrow();
  });

  // Without its addon, as on Alpine.
  test.runIf(process.platform === "linux")(
    "keeps a second fetch off a file, until a kill",
    async () => {
      const chain = await startDevnet();
      onTestFinished(() => chain.stop());
      const fetch = ["fetch", `--rpc-url=${chain.url}`, "--out=out.jsonl", "--overwrite"];
      const first = spawn(process.execPath, [root.bin.onchain, ...fetch, "--follow"], {
        cwd,
        env: {},
      });
      onTestFinished(() => void first.kill("SIGKILL"));
      await vi.waitUntil(() => existsSync(join(cwd, "out.jsonl.checkpoint")), 100_000);
      first.kill("SIGSTOP");
      expect(() => onchain(fetch, { stdio: "pipe" })).toThrow("file_in_use");
      first.kill("SIGKILL");
      await once(first, "exit");
      expect(() => onchain(fetch, { stdio: "pipe" })).not.toThrow();
    },
  );

  test("serves MCP", () => {
    const request = { jsonrpc: "2.0", id: 1, method: "tools/list" };
    const reply = onchain(["mcp"], { input: `${JSON.stringify(request)}\n`, stdio: "pipe" });
    expect(JSON.parse(reply).result.tools).not.toHaveLength(0);
  });
});
