import { startDevnet } from "@x/devnet";
import { fetchTransfers } from "@x/onchain";
import { discover } from "./discover.js";
import { heading } from "./print.js";
import { checkBalances, printTransfers } from "./report.js";
import { sendEverything } from "./send.js";

discover();

const chain = await startDevnet();
try {
  heading("4. Alice moves money on a local chain.  sendTransaction(to, calldata, options)");
  const scene = await sendEverything(chain);

  heading("5. Who paid whom?  fetchTransfers({ fromBlock: 0 }, { rpcUrl })");
  const transfers = await fetchTransfers({ fromBlock: 0 }, { rpcUrl: chain.url });
  printTransfers(scene, transfers);

  heading("6. Do the transfers add up to the balances that the contracts report?");
  const agrees = await checkBalances(chain, scene, transfers);
  heading(
    agrees ? `Yes: ${transfers.length} transfers explain every balance.` : "No: a balance differs.",
  );
  process.exitCode = agrees ? 0 : 1;
} finally {
  await chain.stop();
}
