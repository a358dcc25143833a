import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";

const script = fileURLToPath(new URL("serve-shop.js", import.meta.url));
const request = (id, name, args) =>
  `${JSON.stringify({ jsonrpc: "2.0", id, method: "tools/call", params: { name, arguments: args } })}\n`;
const repliesIn = (stdout) =>
  stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

function start(...flags) {
  const child = spawn(process.execPath, [...flags, script]);
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}

test("when its input ends, the server answers, stops what still runs, says so, and exits", () => {
  const input = `${request(1, "shop__wait", {})}not JSON\n${request(2, "shop__echo", { value: 7 })}`;
  const { status, stdout, stderr } = spawnSync(process.execPath, [script], {
    input: input.trimEnd(),
    encoding: "utf8",
    timeout: 60_000,
  });
  expect(status).toBe(0);
  expect(repliesIn(stdout)).toMatchObject([
    { error: { code: -32700 } },
    { id: 2, result: { content: [{ text: '{"ok":true,"value":7}' }] } },
  ]);
  expect(stderr).toMatch(/not JSON.*\n.*closed standard input.\nRequests left unanswered: 1\./);
});

test("when its output is closed, it says so and exits, though its input stays open", async () => {
  const child = start();
  child.stdout.destroy();
  child.stdin.write(request(1, "shop__echo", { value: 7 }));
  const [stderr] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect(stderr).toBe("The MCP server stops: standard output cannot be written (EPIPE).\n");
});

test("it goes on when its log is closed", async () => {
  const child = start();
  child.stderr.destroy();
  child.stdin.write("not JSON\n");
  await once(child.stdout, "data");
  child.stdin.end(request(1, "shop__echo", { value: 7 }));
  expect(JSON.parse(await text(child.stdout)).result.structuredContent.value).toBe(7);
});

test("neither a line of 256 MiB nor millions of small values fill its memory", async () => {
  const peak = "process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";
  const child = start("--max-old-space-size=128", `--import=data:text/javascript,${peak}`);
  const output = Promise.all([text(child.stdout), text(child.stderr)]);
  const mebibyte = Buffer.alloc(2 ** 20, "a");
  child.stdin.write('{"jsonrpc":"2.0","method":"tools/call","params":{"name":"');
  for (let i = 0; i < 256; i++) child.stdin.write(mebibyte);
  child.stdin.write('"},"id":1}\n');
  child.stdin.write(
    request(2, "shop__echo", { value: "X" }).replace('"X"', `[${"{},".repeat(3e6)}0]`),
  );
  child.stdin.end(request(3, "shop__echo", { value: 7 }));
  const [stdout, stderr] = await output;
  expect(repliesIn(stdout)).toMatchObject([
    { id: 1, error: { code: -32600 } },
    { id: 2, error: { code: -32600 } },
    { id: 3, result: { structuredContent: { value: 7 } } },
  ]);
  expect(Number(stderr.trim().split("\n").at(-1)) / 1024).toBeLessThan(256);
});
