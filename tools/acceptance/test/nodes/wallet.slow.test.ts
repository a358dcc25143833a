import { artifactOf, encodeCall } from "@x/devnet";
import { history, statement } from "@x/wallet";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { NODES, ROUTES } from "./nodes.js";

describe.each(Object.keys(NODES))("on %s", (name) => {
  let node;
  let alice;
  let bob;
  beforeAll(async () => {
    node = await NODES[name]();
    [alice, bob] = await node.rpc("eth_accounts");
    const send = async (transaction) => {
      const hash = await node.rpc("eth_sendTransaction", [{ from: alice, ...transaction }]);
      return vi.waitUntil(() => node.rpc("eth_getTransactionReceipt", [hash]), { timeout: 60_000 });
    };
    const weth = artifactOf("weth");
    const { contractAddress: to } = await send({ data: weth.bytecode });
    await send({ to: bob, value: "0x5" });
    await send({ to, value: "0x9", data: encodeCall(weth, "deposit") });
    await send({ to, data: encodeCall(weth, "transfer", [bob, 2]) });
  });
  afterAll(() => node.stop());

  test.each(Object.keys(ROUTES))("through %s, a statement adds up", async (route) => {
    const options = ROUTES[route](node);
    const { rows } = await statement(alice, {}, options);
    expect(rows).toMatchObject([
      { sent: { amount: 14n }, unexplained: { amount: 0n } },
      { received: { amount: 9n }, sent: { amount: 2n }, unexplained: { amount: 0n } },
    ]);
    const { movements } = await history({ to: bob }, options);
    expect(movements.map(({ amount }) => amount)).toEqual([2n, 5n]);
  });
});
