import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const BIN = fileURLToPath(new URL("../bin/onchain.js", import.meta.url));

export interface RunOptions {
  env?: Record<string, string | undefined>;
  input?: string | Uint8Array;
}

/** Starts a program with none of the developer's own variables. */
export function start(program: string, args: readonly string[], { env }: RunOptions = {}) {
  const child = spawn(program, args, { env: { PATH: process.env.PATH, ...env } });
  const seen = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      seen[stream] += text;
    });
  }
  child.stdin.on("error", () => {});
  const ended = once(child, "close").then(([code, signal]) => ({ code, signal, ...seen }));
  return { child, seen, ended };
}

/** Runs the built command to its end. */
export function onchain(args: readonly string[], options: RunOptions = {}) {
  const { child, ended } = start(process.execPath, [BIN, ...args], options);
  child.stdin.end(options.input);
  return ended;
}

export function jsonLines(text: string) {
  return text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

/** Gives paths in a folder that is removed after the tests, and writes a file if given content. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "onchain-cli-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name: string, content?: string | Uint8Array) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}
