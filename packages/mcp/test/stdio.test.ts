import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

test("when its input ends, the server answers, stops what still runs, and exits", () => {
  const request = (id, name, args) =>
    `${JSON.stringify({ jsonrpc: "2.0", id, method: "tools/call", params: { name, arguments: args } })}\n`;
  const input = `${request(1, "shop__wait", {})}not JSON\n${request(2, "shop__echo", { value: 7 })}`;
  const script = fileURLToPath(new URL("serve-shop.js", import.meta.url));
  const { status, stdout } = spawnSync(process.execPath, [script], {
    input,
    encoding: "utf8",
    timeout: 60_000,
  });
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    id: 2,
    result: { content: [{ text: '{"ok":true,"value":7}' }] },
  });
});
