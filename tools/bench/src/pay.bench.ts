import { printTable } from "./measure.js";
import { timeLongJournal } from "./pay/long-journal.js";
import { PAYMENTS, timeThroughput } from "./pay/throughput.js";

const { ours, mostInPool, eachSend, eachReceipt } = await timeThroughput();
const row = (name: string, ms: number): string[] => [
  name,
  (ms / 1000).toFixed(0),
  (ms / ours).toFixed(1),
];
printTable(
  [`${PAYMENTS.toLocaleString("en")} token payments`, "Seconds", "Times as long"],
  [
    row(`\`payAll\`, with at most ${mostInPool} in the pool`, ours),
    row("ethers, awaiting each send", eachSend),
    row("ethers, awaiting each receipt", eachReceipt),
  ],
);

const server = process.env.ONCHAIN_TEST_POSTGRES;
const rows: string[][] = [];
for (const postgres of server ? [undefined, server] : [undefined]) {
  for (const [ids, prefix] of Object.entries({ ASCII: "old-", accented: "März-" })) {
    const { short, long, first } = await timeLongJournal(postgres, prefix);
    const change = Math.round((long / short - 1) * 100);
    rows.push([
      `${postgres ? "PostgreSQL" : "SQLite"}, ${ids} ids`,
      short.toFixed(0),
      long.toFixed(0),
      `${change < 0 ? "" : "+"}${change}%`,
      first.toFixed(0),
    ]);
  }
}
printTable(
  ["One more payment", "New journal, ms", "After 100,000, ms", "Change", "A process's first, ms"],
  rows,
);
if (!server) console.log("PostgreSQL was skipped: ONCHAIN_TEST_POSTGRES is not set.");
