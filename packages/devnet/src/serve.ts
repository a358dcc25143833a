// What `pnpm devnet [--port N]` runs: a funded chain with tokens and a few transfers, until Ctrl-C.
import { parseArgs } from "node:util";
import { startDevnet } from "./devnet.js";

async function serve(): Promise<void> {
  const { port } = parseArgs({ options: { port: { type: "string", default: "0" } } }).values;
  const chain = await startDevnet({ port: Number(port) });
  const [{ address: owner, privateKey }, { address: friend }] = chain.accounts;
  const coin = await chain.deploy("erc20");
  const deed = await chain.deploy("erc721");
  const items = await chain.deploy("erc1155");
  await coin.send("mint", [owner, 10n ** 24n]);
  await coin.send("transfer", [friend, 250n * 10n ** 18n]);
  await deed.send("mint", [owner, 1]);
  await items.send("mintBatch", [owner, [1, 2], [100, 5]]);

  console.log(`A local chain is running with chain id ${chain.chainId}. Ctrl-C stops it.

  ERC-20    ${coin.address}
  ERC-721   ${deed.address}
  ERC-1155  ${items.address}
  You       ${owner}
  A friend  ${friend}

In another terminal (this key is public, so use it nowhere else):

  export ETH_RPC_URL=${chain.url}
  export ONCHAIN_PRIVATE_KEY=${privateKey}
  pnpm onchain fetch --from-block 0`);
}

serve().catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
