import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { hasChromium, launchChromium } from "@x/checks/chromium";
import { startDevnet } from "@x/devnet";
import { id, Wallet } from "ethers";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { BUNDLERS } from "./bundlers.js";
import * as inNode from "./page/programs.js";

const cases = readFileSync(
  new URL("../../../../packages/transfer/test/logs.jsonl", import.meta.url),
  "utf8",
)
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

const payments = Array.from({ length: 24 }, (_, n) => ({
  privateKey: id(`key ${n}`),
  to: n % 8 === 7 ? null : id(`to ${n}`).slice(0, 42),
  data: `0x60${"ab".repeat(n * n)}`,
  options: {
    chainId: 1 + n ** 5,
    nonce: n ** 3,
    value: 7n ** BigInt(3 * n),
    gasLimit: 500_000n,
    maxFeePerGas: 10n ** 10n + BigInt(n),
    maxPriorityFeePerGas: BigInt(n),
  },
}));

describe.skipIf(!hasChromium())("in Chromium", () => {
  let browser;
  let chain;
  beforeAll(async () => {
    [browser, chain] = await Promise.all([launchChromium(), startDevnet()]);
  });
  afterAll(() => Promise.all([browser?.close(), chain?.stop()]));

  describe.each(Object.entries(BUNDLERS))("through %s", (_name, serve) => {
    const complaints = [];
    let folder;
    let server;
    let page;
    const inPage = (name, input) =>
      page.evaluate(([name, input]) => globalThis.programs[name](input), [name, input]);

    beforeAll(async () => {
      folder = mkdtempSync(join(tmpdir(), "browser-"));
      server = await serve(folder, complaints);
      page = await browser.newPage();
      page.on("pageerror", (error) => complaints.push(error.message));
      page.on("console", (message) => {
        if (["warning", "error"].includes(message.type())) complaints.push(message.text());
      });
      await page.goto(server.resolvedUrls.local[0], { timeout: 0 });
    });
    afterAll(async () => {
      await page?.close();
      await server?.close();
      rmSync(folder, { recursive: true });
    });

    test("the libraries load with no warning, and without Node's globals", async () => {
      expect(complaints).toEqual([]);
      const present = await page.evaluate(() =>
        ["programs", "Buffer", "process", "global"].filter((name) => name in globalThis),
      );
      expect(present).toEqual(["programs"]);
    });

    test("logs give the transfers and errors that they give in Node", async () => {
      const good = cases.filter(({ transfers }) => transfers);
      for (const logs of [cases, good].map((some) => some.map(({ log }) => log))) {
        expect(await inPage("parse", logs)).toEqual(inNode.parse(logs));
      }
      const { all } = await inPage(
        "parse",
        good.map(({ log }) => log),
      );
      expect(all.map(({ amount }) => amount?.toString() ?? null)).toEqual(
        good.flatMap(({ transfers }) => transfers.map(({ amount }) => amount)),
      );
    });

    test("transactions sign to the bytes that Node and ethers give", async () => {
      const signed = await inPage("sign", payments);
      expect(signed).toEqual(inNode.sign(payments));
      const byEthers = payments.map(({ privateKey, to, data, options }) =>
        new Wallet(privateKey).signTransaction({ type: 2, to, data, ...options }),
      );
      expect(signed.map(({ raw }) => raw)).toEqual(await Promise.all(byEthers));
    });

    test("bad keys are refused as in Node", async () => {
      const keys = [`0x${"00".repeat(32)}`, `0x${"ff".repeat(32)}`, "0x12"];
      const errors = await inPage("readKeys", keys);
      expect(errors).toEqual(inNode.readKeys(keys));
      expect(errors).toMatchObject(keys.map(() => ({ code: "invalid_private_key" })));
    });

    test("a library describes, searches, checks and calls as in Node", async () => {
      const [{ log, transfers }] = cases;
      const answers = await inPage("discover", log);
      expect(answers).toEqual(await inNode.discover(log));
      expect(answers).toMatchObject({
        called: { ok: true, value: transfers[0] },
        refused: { ok: false, error: { code: "invalid_arguments" } },
        valid: false,
      });
    });

    test("the page reads a balance, a history and a statement by name", async () => {
      const coin = await chain.deploy("erc20");
      const Carol = id(`holder of ${coin.address}`).slice(0, 42);
      await coin.send("mint", [Carol, 125n * 10n ** 17n]);
      const names = { Carol, COIN: coin.address };
      expect(await inPage("ask", { account: "Carol", rpcUrl: chain.url, names })).toEqual({
        balance: "12.5 COIN",
        moved: ["12.5 COIN"],
        unexplained: [0n, 0n],
      });
    });

    test("the page sends a token through a node, and fetches that transfer", async () => {
      const [{ address: from, privateKey }, { address: to }] = chain.accounts;
      const coin = await chain.deploy("erc20");
      const amount = 2n ** 200n + 1n;
      await coin.send("mint", [from, amount]);
      const transfers = await inPage("sendAndFetch", {
        token: coin.address,
        calldata: coin.encode("transfer", [to, amount]),
        rpcUrl: chain.url,
        chainId: chain.chainId,
        nonce: "pending",
        privateKey,
      });
      expect(transfers).toMatchObject([{ token: coin.address, from, to, amount }]);
      expect(await coin.read("balanceOf", [to])).toBe(amount);
    });
  });
});
