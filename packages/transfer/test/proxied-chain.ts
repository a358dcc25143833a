import { startProxy } from "@x/devnet";
import { afterAll, beforeAll } from "vitest";
import { startTokenChain } from "./anvil-chain.js";

/** A chain with tokens for one test file. `chain` is filled in before the first test. */
export function useProxiedChain() {
  const chain = {};
  const proxies = [];
  const replies = new Map();
  beforeAll(async () => void Object.assign(chain, await startTokenChain()));
  afterAll(async () => {
    await Promise.all(proxies.map((proxy) => proxy.stop()));
    await chain.stop();
  });

  /** anvil behind a proxy. `change` gets each call with its true reply. */
  async function behindProxy(change) {
    const proxy = await startProxy(chain.url, async (call, forward) => {
      // The chain stands still, so anvil need answer each question only once.
      const key = JSON.stringify([call.method, call.params]);
      if (!replies.has(key)) replies.set(key, forward());
      return change(call, await replies.get(key), key);
    });
    proxies.push(proxy);
    return proxy;
  }

  return { chain, behindProxy };
}
