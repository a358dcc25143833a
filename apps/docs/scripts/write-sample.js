// Plays a day of trade on a local chain, and keeps its logs as the explorer's sample.
import { writeFileSync } from "node:fs";
import { startDevnet } from "@x/devnet";
import { parseUnits, zeroPadValue } from "ethers/utils";

const chain = await startDevnet();
try {
  const roles = ["Treasury", "Payroll", "Alice", "Bob", "Shop", "Supplier"];
  const addresses = roles.map((_, index) => chain.accounts[index].address);
  const [treasury, payroll, alice, bob, shop, supplier] = addresses;
  const coin = await chain.deploy("erc20");
  const deed = await chain.deploy("erc721");
  const items = await chain.deploy("erc1155");
  const emitter = await chain.deploy("emitter");
  const decimals = Number(await coin.read("decimals"));
  const coins = (amount) => parseUnits(amount, decimals);
  const pay = (from, to, amount) => coin.send("transfer", [to, coins(amount)], from);

  const mint = await coin.send("mint", [treasury, coins("12000")]);
  await pay(treasury, payroll, "7500");
  await pay(payroll, alice, "4200");
  await pay(payroll, bob, "3100");
  await pay(treasury, supplier, "1800");
  await pay(bob, bob, "25");

  await deed.send("mint", [shop, 1]);
  await deed.send("mint", [shop, 2]);
  await coin.send("approve", [shop, coins("2400")], alice);
  await coin.send("transferFrom", [alice, shop, coins("2400")], shop);
  await deed.send("transferFrom", [shop, alice, 1], shop);
  await pay(alice, bob, "350");
  await deed.send("transferFrom", [alice, bob, 1], alice);

  await items.send("mintBatch", [supplier, [1, 2], [500, 40]]);
  await items.send("safeBatchTransferFrom", [supplier, shop, [1, 2], [200, 10], "0x"], supplier);
  await pay(shop, supplier, "950");
  await pay(bob, shop, "640.5");
  await pay(bob, shop, "119.25");
  await items.send("safeTransferFrom", [shop, bob, 1, 12, "0x"], shop);
  await pay(shop, treasury, "315.975");

  // A transfer with nothing indexed, as some early NFTs emit: the explorer must own up to it.
  const words = [alice, bob, "0x07"].map((word) => zeroPadValue(word, 32).slice(2));
  await emitter.send("emitLogs", [[[[mint.logs[0].topics[0]], `0x${words.join("")}`]]]);

  const sample = {
    logs: await chain.rpc("eth_getLogs", [{ fromBlock: "0x0" }]),
    names: {
      ...Object.fromEntries(roles.map((role, index) => [addresses[index], role])),
      [coin.address]: await coin.read("symbol"),
      [deed.address]: await deed.read("symbol"),
      [items.address]: "Items",
    },
    decimals: { [coin.address]: decimals },
  };
  writeFileSync(new URL("../dist/sample.json", import.meta.url), JSON.stringify(sample));
} finally {
  await chain.stop();
}
