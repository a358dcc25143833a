import { startDevnet } from "@x/devnet";
import { decodeWithEthers, encode } from "./logs.js";

/** anvil with about 200 blocks: OpenZeppelin's three tokens, and what their receipts say moved. */
export async function startTokenChain() {
  const chain = await startDevnet();
  const [alice, bob, carol] = chain.accounts.map(({ address }) => address);
  const coin = await chain.deploy("erc20");
  const deed = await chain.deploy("erc721");
  const items = await chain.deploy("erc1155");
  const emitter = await chain.deploy("emitter");
  const receipts = [];
  const send = async (contract, ...call) => receipts.push(await contract.send(...call));

  for (let round = 1; round <= 4; round++) {
    await chain.rpc("anvil_mine", ["0x28"]);
    await send(coin, "mint", [alice, 10n ** 24n]);
    await send(coin, "transfer", [bob, 1000 * round]);
    await send(coin, "approve", [bob, 5]);
    await send(coin, "transfer", [bob, round], bob);
    await send(deed, "mint", [bob, round]);
    await send(deed, "transferFrom", [bob, carol, round], bob);
    await send(items, "mintBatch", [bob, [1, 2, 1], [100, 5, round]]);
    await send(items, "safeTransferFrom", [bob, bob, 2, 1, "0x"], bob);
    await send(items, "safeBatchTransferFrom", [bob, carol, [1, 2], [7, 1], "0x"], bob);
    const twice = encode.erc20(carol, bob, 9);
    await send(emitter, "emitLogs", [[twice, twice]]);
  }
  const transfers = receipts.flatMap(({ logs }) => logs).flatMap(decodeWithEthers);
  const head = Number(await chain.rpc("eth_blockNumber"));
  return { ...chain, alice, bob, carol, coin, deed, items, emitter, transfers, head };
}
