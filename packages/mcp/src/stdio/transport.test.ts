import { PassThrough } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { StdioTransport } from "./transport.js";

async function open() {
  const [stdin, stdout, stderr] = [1, 2, 3].map(() => new PassThrough());
  const transport = new StdioTransport({ stdin, stdout, stderr });
  Object.assign(transport, { onmessage: vi.fn(), onclose: vi.fn() });
  await transport.start();
  return { stdin, stdout, stderr, transport };
}

test("it takes no more requests while the client leaves many replies unread", async () => {
  const { stdin, stdout, transport } = await open();
  const sent = transport.send({ jsonrpc: "2.0", id: 0, result: { text: "a".repeat(2 ** 25) } });
  for (const id of [1, 2, 3]) {
    stdin.write(`${JSON.stringify({ jsonrpc: "2.0", id, method: "ping" })}\n`);
    await setImmediate();
  }
  expect(transport.onmessage).toHaveBeenCalledTimes(1);
  stdout.resume();
  await sent;
  await vi.waitFor(() => expect(transport.onmessage).toHaveBeenCalledTimes(3), 30_000);
});

test("a log that nobody reads does not grow", async () => {
  const { stdin, stdout, stderr } = await open();
  stdin.write("x\n".repeat(5000));
  await setImmediate();
  expect(stderr.writableLength).toBeLessThan(stdout.writableLength / 5);
});

test("when its input fails, it says why and closes", async () => {
  const { stdin, stderr, transport } = await open();
  stdin.destroy(Object.assign(new Error("read EIO"), { code: "EIO" }));
  await setImmediate();
  expect(String(stderr.read())).toContain("standard input cannot be read (EIO)");
  expect(transport.onclose).toHaveBeenCalledOnce();
});
