import { defineModule } from "@x/descripex";
import { blockAt, tryBlockAt } from "./answers/block-at.js";
import { history, tryHistory } from "./answers/history.js";
import { holdings, tryHoldings } from "./answers/holdings.js";
import { statement, tryStatement } from "./answers/statement.js";
import { totals, tryTotals } from "./answers/totals.js";
import { explain, tryExplain } from "./explain/explain.js";

export type { Holding } from "./answers/ask-held.js";
export type { StatementRow } from "./answers/books.js";
export type { History } from "./answers/history.js";
export type { HoldingsOptions } from "./answers/holdings.js";
export type { Statement, StatementEntry, StatementOptions } from "./answers/statement.js";
export type { SumAmount } from "./answers/sum-amount.js";
export type { Grouping, Total, Totals } from "./answers/totals.js";
export type * from "./explain/explanation.js";
export type { UnsignedCall } from "./explain/unsigned-call.js";
export type { Exclusion, Period, WalletFilter } from "./filter/filter.js";
export type { EntryKind, MinedMovement, Movement, Warning } from "./movement.js";
export type { ListOptions, ScanOptions, WalletOptions, WalletProgress } from "./options.js";
export {
  blockAt,
  explain,
  history,
  holdings,
  statement,
  totals,
  tryBlockAt,
  tryExplain,
  tryHistory,
  tryHoldings,
  tryStatement,
  tryTotals,
};

export const walletModule = /* @__PURE__ */ defineModule({
  name: "Onchain.Wallet",
  namespace: "/wallet",
  description:
    "Answer questions about an account or a transaction: what it holds, what it paid and received, and what it does.",
  functions: {
    holdings,
    tryHoldings,
    history,
    tryHistory,
    totals,
    tryTotals,
    statement,
    tryStatement,
    explain,
    tryExplain,
    blockAt,
    tryBlockAt,
  },
});
