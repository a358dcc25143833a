import { Agent, request } from "node:http";
import { json } from "node:stream/consumers";
import { startDevnet } from "@x/devnet";

/** One anvil that mines only when told to, for any number of schedules in a row. */
export async function startWorld() {
  // Its clock is a minute behind ours, so that whatever it has mined is older than what we sign.
  const timestamp = String(Math.floor(Date.now() / 1000) - 60);
  const chain = await startDevnet({ args: ["--accounts", "1", "--timestamp", timestamp] });
  const token = await chain.deploy("pausable");
  await chain.rpc("evm_setAutomine", [false]);
  // A schedule makes hundreds of requests, and fetch would cost more than all the rest.
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });

  const ask = (method, params = []) =>
    new Promise((resolve, reject) => {
      const headers = { "content-type": "application/json" };
      request(chain.url, { method: "POST", agent, headers }, (reply) => resolve(json(reply)))
        .on("error", reject)
        .end(JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }));
    });

  return {
    url: chain.url,
    chainId: chain.chainId,
    owner: chain.accounts[0].address,
    token,
    /** The node's `{ result }` or `{ error }`. */
    ask,
    async rpc(method, params) {
      const { result, error } = await ask(method, params);
      if (error !== undefined) throw new Error(`${method}: ${error.message}`);
      return result;
    },
    async stop() {
      agent.destroy();
      await chain.stop();
    },
  };
}
