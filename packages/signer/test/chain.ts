import { startDevnet, startProxy } from "@x/devnet";
import { computeAddress, id } from "ethers";
import { afterAll, beforeAll, expect, onTestFinished, vi } from "vitest";

/** An anvil for one test file. `chain` is filled in before the first test. */
export function useChain(options = {}) {
  const chain = {};
  let accounts = 0;
  beforeAll(async () => void Object.assign(chain, await startDevnet(options)));
  afterAll(() => chain.stop());

  /** An account that no other test uses, and the options to send from it. */
  async function newSender(wei = 10n ** 20n) {
    const privateKey = id(`account ${accounts++}`);
    const address = computeAddress(privateKey);
    await chain.rpc("anvil_setBalance", [address, `0x${wei.toString(16)}`]);
    return { address, options: { privateKey, nonce: 0, chainId: 31337, rpcUrl: chain.url } };
  }

  /** A proxy that lasts for one test. `handlers` are by method, and get the count of its calls. */
  async function proxy(handlers) {
    const counts = new Map();
    const started = await startProxy(chain.url, (call, forward) => {
      counts.set(call.method, (counts.get(call.method) ?? 0) + 1);
      const reply = handlers[call.method]?.({ ...call, forward, count: counts.get(call.method) });
      return reply ?? forward();
    });
    onTestFinished(started.stop);
    const paramsOf = (method) =>
      started.calls.filter((call) => call.method === method).map(({ params }) => params[0]);
    return { ...started, paramsOf };
  }

  /** The node's own receipt, once there is one. */
  const mined = (hash) =>
    vi.waitFor(
      async () => {
        const receipt = await chain.rpc("eth_getTransactionReceipt", [hash]);
        expect(receipt).not.toBeNull();
        return receipt;
      },
      { timeout: 60_000, interval: 25 },
    );

  async function stopMining() {
    await chain.rpc("evm_setAutomine", [false]);
    onTestFinished(async () => {
      await chain.rpc("anvil_dropAllTransactions");
      await chain.rpc("evm_setAutomine", [true]);
    });
  }

  return { chain, newSender, proxy, mined, stopMining };
}

export const refuse = (message, extra = {}) => ({ error: { code: -32000, message, ...extra } });
