import { history, statement } from "@x/onchain";
import { heading, table } from "./print.js";
import type { Scene } from "./scene.js";

const COLUMNS = ["opening", "received", "sent", "fees", "closing", "unexplained"] as const;

/** Prints Alice's transfers as the chain has them, and says whether they explain her balances. */
export async function report({ node }: Pick<Scene, "node">): Promise<boolean> {
  heading('7. What does the chain say?  history({ account: "Alice" }, options)');
  const names = new Map(Object.entries(node.names).map(([name, address]) => [address, name]));
  const nameOf = (address: string): string =>
    BigInt(address) === 0n ? "(minted)" : (names.get(address) ?? address);
  const { movements } = await history({ account: "Alice" }, node);
  table([
    ["Time", "From", "To", "Amount"],
    ...movements.map(({ time, from, to, text }) => [time, nameOf(from), nameOf(to), text]),
  ]);

  heading('8. Does it add up?  statement("Alice", {}, options)');
  const { rows, notes } = await statement("Alice", {}, node);
  table(COLUMNS.map((column) => [column, ...rows.map((row) => row[column]?.text ?? "unknown")]));
  for (const note of notes) console.log(`  ${note}`);

  const balances = rows.every(({ unexplained }) => unexplained?.amount === 0n);
  heading(
    balances
      ? `Yes: ${movements.length} transfers were read back from the chain, and nothing is unexplained.`
      : "No: the transfers do not explain a balance.",
  );
  return balances;
}
