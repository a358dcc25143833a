import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { examplesOf } from "@x/checks/markdown";
import { startDevnet } from "@x/devnet";
import Database from "libsql";
import { expect, onTestFinished, test } from "vitest";
import { root } from "./pages.js";

test("the manual's table of deposits adds up to the balance, through reorganisations and restarts", async () => {
  const folder = join(root, "tools/acceptance/.reports/deposits");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const page = readFileSync(join(root, "docs/following.md"), "utf8");
  const { code } = examplesOf(page).find((each) => each.code.includes("creditDeposits"));
  writeFileSync(join(folder, "example.ts"), code);
  const { creditDeposits } = await import(join(folder, "example.ts"));

  const chain = await startDevnet();
  onTestFinished(() => chain.stop());
  const [alice, wallet] = chain.accounts.map(({ address }) => address);
  const coin = await chain.deploy("erc20");
  await coin.send("mint", [alice, 10n ** 30n]);
  const pay = (amount) => coin.send("transfer", [wallet, amount]);
  const path = join(folder, "deposits.db");

  /** Runs the example until it has block `last`, and gives the amounts in its table. */
  async function runTo(last) {
    const stop = new AbortController();
    const onProgress = ({ nextBlock }) => nextBlock > last && stop.abort();
    const options = { rpcUrl: chain.url, pollInterval: 20, signal: stop.signal, onProgress };
    await expect(
      creditDeposits(path, { token: coin.address, wallet, fromBlock: 0 }, options),
    ).rejects.toMatchObject({ code: "aborted" });
    const db = new Database(path);
    const rows = db.prepare("SELECT amount FROM deposits ORDER BY block").all();
    db.close();
    return rows.map(({ amount }) => BigInt(amount));
  }

  await pay(10n ** 25n);
  await pay(2n);
  expect(await runTo(Number((await pay(3n)).blockNumber))).toEqual([10n ** 25n, 2n, 3n]);
  await chain.rpc("anvil_reorg", [2, []]);
  const amounts = await runTo(Number((await pay(4n)).blockNumber));
  expect(amounts).toEqual([10n ** 25n, 4n]);
  expect(amounts[0] + amounts[1]).toBe(await coin.read("balanceOf", [wallet]));
});
