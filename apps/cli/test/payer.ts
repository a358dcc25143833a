import { id, parseEther, toBeHex, Wallet } from "ethers";

let count = 0;

/** A new sender with 10 ether and 1,000 USDC, two payees who hold nothing, and the variables to pay them. */
export async function newPayer(chain, usdc, file) {
  const [sender, bob, carol] = [0, 1, 2].map(() => new Wallet(id(`account ${count++}`)));
  await chain.rpc("anvil_setBalance", [sender.address, toBeHex(parseEther("10"))]);
  await usdc.send("mint", [sender.address, 1_000_000_000n]);
  const names = { Bob: bob.address, Carol: carol.address, USDC: usdc.address };
  const env = {
    ETH_RPC_URL: chain.url,
    ONCHAIN_PRIVATE_KEY: sender.privateKey,
    ONCHAIN_NAMES: file(`names-${count}.json`, JSON.stringify(names)),
    ONCHAIN_JOURNAL: file(`journal-${count}.db`),
  };
  async function usdcOf({ address }) {
    const call = { to: usdc.address, data: usdc.encode("balanceOf", [address]) };
    return BigInt(await chain.rpc("eth_call", [call, "latest"]));
  }
  return { sender, bob, carol, env, received: () => Promise.all([bob, carol].map(usdcOf)) };
}
