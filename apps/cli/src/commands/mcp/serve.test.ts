import { startDevnet } from "@x/devnet";
import { afterAll, expect, test } from "vitest";
import { payment, startAgent } from "../../../test/agent.js";

const chain = await startDevnet();
afterAll(chain.stop);
const [alice, bob] = chain.accounts;
const host = { key: alice.privateKey, url: chain.url };
const balanceOf = async ({ address }) =>
  BigInt(await chain.rpc("eth_getBalance", [address, "latest"]));

test("an agent finds fetchTransfers, pays, sends a token, is stopped at the limit, and sees the transfer", async () => {
  const amount = 2n ** 256n - 1n;
  const coin = await chain.deploy("erc20");
  await coin.send("mint", [alice.address, amount]);
  const limits = ["--chain-id", "31337", "--max-value", "1 ether", "--allow-to", bob.address];
  const { tools, heard, use, call, value } = await startAgent(
    ["--allow-send", ...limits, "--allow-call", `${coin.address}:0xa9059cbb`],
    host,
  );
  expect(Buffer.byteLength(JSON.stringify({ tools }))).toBeLessThan(2500);

  const signing = { module: "signer", function: "signTransaction", args: {} };
  expect((await use("read", signing)).error.code).toBe("not_allowed");
  expect((await call("pay", "pay", {})).error.message).toContain("without --policy");
  expect(heard.join("")).toMatch(/warning: --allow-call permits transfer\(address,uint256\)/);

  const matches = (await use("search", { words: "who sent tokens to this wallet" })).value;
  const { module, name } = matches.slice(0, 3).find((each) => each.name === "fetchTransfers");
  const contract = (await use("describe", { module, function: name })).value;
  expect(Object.keys(contract.params)).toEqual(["filter", "options"]);
  expect(contract.suppliedByHost).toContain("options.rpcUrl");

  const before = await balanceOf(bob);
  await value("sendTransaction", payment(bob.address, "0.6 ether"));
  const transfer = coin.encode("transfer", [bob.address, amount]);
  const hash = await value("sendTransaction", payment(coin.address, 0, {}, transfer));
  const shouted = payment(
    coin.address.toLowerCase(),
    "0 wei",
    {},
    `0x${transfer.slice(2).toUpperCase()}`,
  );
  expect((await call("signer", "sendTransaction", shouted)).error.reason).toBe(
    "possible_duplicate",
  );
  const refused = await call("signer", "sendTransaction", payment(bob.address, "0.4 ether"));
  expect(refused.error).toMatchObject({ code: "not_allowed", reason: "over_limit" });

  await value("waitForReceipt", { hash });
  const seen = await call(module, name, { filter: { fromBlock: 0, to: bob.address } });
  expect(seen.value).toMatchObject([
    { token: coin.address, from: alice.address, amount: amount.toString(), transactionHash: hash },
  ]);
  expect((await balanceOf(bob)) - before).toBe(600_000_000_000_000_000n);
});

test("by default nothing is signed or sent, though the server has a key", async () => {
  const { tools, use, call, value } = await startAgent([], host);
  expect(tools.every((tool) => tool.annotations.readOnlyHint)).toBe(true);
  expect(await value("addressFromKey")).toBe(alice.address);
  const listed = (await use("describe", { module: "signer" })).value.map((fn) => fn.name);
  for (const name of ["SendTransaction", "SignTransaction", "BroadcastTransaction"]) {
    for (const spelling of [`try${name}`, name[0].toLowerCase() + name.slice(1)]) {
      expect(listed).not.toContain(spelling);
      const { error } = await call("signer", spelling, {});
      expect(error).toMatchObject({
        code: "not_allowed",
        message: expect.stringContaining("--allow-send"),
      });
    }
  }
});

test("with neither key nor node, offline functions work and the others say what is absent", async () => {
  const { call, value } = await startAgent([], {});
  expect(await value("toWei", { amount: "1.5 gwei" })).toBe("1500000000");
  expect((await call("signer", "addressFromKey")).error.secret).toBe("privateKey");
  expect((await call("transfer", "fetchTransfers", { filter: {} })).error.secret).toBe("rpcUrl");
});

test("a request of 11 MiB is answered with an error, and the server goes on", async () => {
  const { value } = await startAgent([], {});
  await expect(value("toWei", { amount: "1".repeat(11 * 2 ** 20) })).rejects.toThrow(
    /-32600.*10 MiB/,
  );
  expect(await value("toWei", { amount: "1 gwei" })).toBe("1000000000");
});

test("flat tools suit a strict client, take no secret, and pass the same guard", async () => {
  const limits = ["--chain-id", "31337", "--max-value", "1 ether", "--allow-to", bob.address];
  const { tools, call } = await startAgent(["--flat", "--allow-send", ...limits], host);
  for (const { name, inputSchema } of tools) {
    expect(name).toMatch(/^[A-Za-z0-9_-]{1,64}$/);
    expect(name).not.toMatch(/__try|__streamTransfers/);
    expect(inputSchema.type).toBe("object");
    expect(Object.keys(inputSchema).filter((key) => key.endsWith("Of"))).toEqual([]);
    expect(JSON.stringify(inputSchema)).not.toMatch(
      /"(\$ref|privateKey|rpcUrl|headers|provider|signal)":/,
    );
  }
  expect(tools.filter((tool) => tool.annotations.destructiveHint).map((tool) => tool.name)).toEqual(
    ["signer__sendTransaction", "signer__signTransaction", "signer__broadcastTransaction"],
  );
  expect((await call("signer", "sendTransaction", payment(alice.address, 1))).error.reason).toBe(
    "recipient",
  );
  expect((await call("signer", "sendTransaction", payment(bob.address, 1))).ok).toBe(true);
});
