import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { startDevnet } from "@x/devnet";
import { BrowserProvider, JsonRpcProvider } from "ethers";
import { providers as ethers5 } from "ethers5";
import { createPublicClient, http } from "viem";
import { Web3 } from "web3";

const require = createRequire(import.meta.url);

/** Hardhat's network runs inside this process, and serves HTTP as `hardhat node` does. */
async function startHardhat() {
  process.env.HARDHAT_CONFIG = fileURLToPath(new URL("hardhat.config.cjs", import.meta.url));
  const hardhat = require("hardhat");
  const { provider } = hardhat.network;
  const place = { hostname: "127.0.0.1", port: 0, provider };
  const server = await hardhat.run("node:create-server", place);
  const { port } = await server.listen();
  return {
    url: `http://127.0.0.1:${port}`,
    rpc: (method, params = []) => provider.request({ method, params }),
    provider,
    stop: () => server.close(),
  };
}

export const NODES = { anvil: startDevnet, Hardhat: startHardhat };

/** The ways to reach a node, as the options that say so. */
export const ROUTES = {
  "a URL": ({ url }) => ({ rpcUrl: url }),
  "a list of URLs": ({ url }) => ({ rpcUrl: [url, `${url}/?second`] }),
  "ethers 5": ({ url }) => ({ provider: new ethers5.StaticJsonRpcProvider(url, 31337) }),
  "ethers 6": ({ url }) => ({ provider: new JsonRpcProvider(url, 31337, { staticNetwork: true }) }),
  viem: ({ url }) => ({
    provider: createPublicClient({ transport: http(url, { retryCount: 0 }) }),
  }),
  "web3.js 4": ({ url }) => ({ provider: new Web3(url).provider }),
};

/** Routes that only a node inside this process has. */
export const OWN_ROUTES = {
  "its own provider": ({ provider }) => ({ provider }),
  "ethers 6 around its provider": ({ provider }) => ({
    provider: new BrowserProvider(provider, 31337, { staticNetwork: true }),
  }),
};
