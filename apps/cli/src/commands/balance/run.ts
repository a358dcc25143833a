import { type BalanceError, balancesOf } from "@x/onchain/token";
import { type Holding, holdings, type Warning } from "@x/onchain/wallet";
import { type Asker, ask, onProgress, openAsker, printAnswer } from "../../answers/ask.js";
import { assetCell, quantityOf, warningLines } from "../../answers/cells.js";
import { columns } from "../../answers/columns.js";
import { amountColumns, csv } from "../../answers/csv.js";
import { listed } from "../../answers/filter.js";
import { EXIT } from "../../failure.js";
import { tell } from "../../terminal/tell.js";
import type { BalanceFlags } from "./flags.js";

interface Found {
  readonly held: Holding[];
  readonly failed: BalanceError[];
  readonly notes: string[];
}

/** Run `onchain balance`. */
export async function runBalance(
  account: string,
  typed: string[],
  flags: BalanceFlags,
): Promise<void> {
  const asker = await openAsker(flags);
  const { names } = asker;
  const tokens = listed(asker, typed);
  const { held, failed, notes } = await ask(
    tokens === undefined ? findAll(asker, account, flags) : readSome(asker, account, tokens, flags),
  );
  const rows = held.map((holding) => ({
    cells: [quantityOf(holding), assetCell(names, holding)],
    below: warningLines(names, holding.warnings, [holding.token]),
  }));
  await printAnswer(asker, {
    whole: held,
    rows: held,
    notes,
    table: () => columns(asker, ["amount>", "token"], rows),
    csv: () =>
      csv<Holding>({ ...amountColumns(names), warnings: (row) => row.warnings.join(" ") }, held),
  });
  for (const { error } of failed) tell(`${error.code}: ${error.message}`);
  if (failed.length > 0) process.exitCode = EXIT.failure;
}

async function findAll({ options }: Asker, account: string, flags: BalanceFlags): Promise<Found> {
  const { block, fromBlock } = flags;
  const held = await holdings(account, { ...options, block, fromBlock, onProgress });
  const notes = held.length === 0 ? ["Nothing was found in this account."] : (held[0]?.notes ?? []);
  return { held, failed: [], notes };
}

// A token that was asked for is shown even when there is none of it.
async function readSome(
  { options, names }: Asker,
  account: string,
  tokens: readonly string[],
  { block }: BalanceFlags,
): Promise<Found> {
  const found: Found = { held: [], failed: [], notes: [] };
  for (const row of await balancesOf(account, tokens, { ...options, block })) {
    if ("error" in row) {
      found.failed.push(row);
      continue;
    }
    const { account: _, ...amount } = row;
    const warnings: Warning[] = [];
    if (names.imitatesToken(row.token, row.symbol)) warnings.push("imitates_token");
    if (row.token && names.lookalikeOf(row.token)) warnings.push("lookalike_address");
    found.held.push({ ...amount, warnings });
  }
  return found;
}
