import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { rewrite, startDevnet, startProxy } from "@x/devnet";
import { expect, onTestFinished, test, vi } from "vitest";
import { report } from "./report.js";
import { setScene } from "./scene.js";

test("the tour asks the library, pays once, prints a statement that balances, and exits 0", async () => {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, ["dist/main.js"]);
  expect(stderr).toBe("");
  expect(stdout).toMatch(/signer +\d+ functions.*holdings.*explain\(/s);
  expect(stdout).not.toMatch(/try[A-Z]/);
  expect(stdout).toMatch(/invoice-2 +250\.25 COIN +paid +(0x\w+).*250\.25 COIN +already paid +\1/s);
  expect(stdout).toMatch(/invoice-5 +100 COIN +refused/);
  expect(stdout.match(/Alice +Bob +250\.25 COIN\n/g)).toHaveLength(1);
  expect(stdout).toMatch(/closing .* 749\.75 COIN\n +unexplained +0 ETH +0 COIN\n/);
  expect(stdout).toContain("Yes: 7 transfers were read back");
});

test("the check fails when the node hides a transfer", async () => {
  vi.spyOn(console, "log").mockImplementation(() => {});
  const chain = await startDevnet();
  onTestFinished(() => chain.stop());
  const { node } = await setScene(chain, "unused.db");
  expect(await report({ node })).toBe(true);

  const isShown = ({ address }) => address !== node.names.COIN.toLowerCase();
  // A header's bloom would give the hidden logs away before the check could.
  const withoutBloom = (block) => block && { ...block, logsBloom: `0x${"0".repeat(512)}` };
  const proxy = await startProxy(
    chain.url,
    rewrite({
      eth_getBlockByNumber: withoutBloom,
      eth_getBlockByHash: withoutBloom,
      eth_getLogs: (logs) => logs.filter(isShown),
      eth_getBlockReceipts: (all) =>
        all.map((each) => ({ ...each, logs: each.logs.filter(isShown) })),
      eth_getTransactionReceipt: (each) => ({ ...each, logs: each.logs.filter(isShown) }),
    }),
  );
  onTestFinished(() => proxy.stop());
  expect(await report({ node: { ...node, rpcUrl: proxy.url } })).toBe(false);
});
