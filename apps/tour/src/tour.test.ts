import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { startDevnet } from "@x/devnet";
import { fetchTransfers } from "@x/onchain";
import { expect, onTestFinished, test, vi } from "vitest";
import { checkBalances } from "./report.js";
import { sendEverything } from "./send.js";

test("the tour shows the three levels and the transfers, and exits 0", async () => {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, ["dist/main.js"]);
  expect(stderr).toBe("");
  expect(stdout).toMatch(/signer +\d+ functions.*fetchTransfers.*unknown_event/s);
  expect(stdout).toMatch(/erc20 +COIN +Alice +Bob +250\.25\n/);
  expect(stdout).toMatch(/Bob +ITEM #1 +25 +25 +ok\n/);
  expect(stdout).toContain("9 transfers explain every balance");
});

test("the check fails when any transfer is missing or doubled, or the ether is off", async () => {
  vi.spyOn(console, "log").mockImplementation(() => {});
  const chain = await startDevnet();
  onTestFinished(() => chain.stop());
  const scene = await sendEverything(chain);
  const transfers = await fetchTransfers({ fromBlock: 0 }, { rpcUrl: chain.url });
  expect(await checkBalances(chain, scene, transfers)).toBe(true);
  for (const [index, transfer] of transfers.entries()) {
    expect(await checkBalances(chain, scene, transfers.toSpliced(index, 1))).toBe(false);
    expect(await checkBalances(chain, scene, [...transfers, transfer])).toBe(false);
  }
  expect(await checkBalances(chain, { ...scene, bobsEther: scene.bobsEther + 1n }, transfers)).toBe(
    false,
  );
});
