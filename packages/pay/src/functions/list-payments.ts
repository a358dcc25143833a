import { api, toResult } from "@x/descripex";
import { checkOptions, invalidOption } from "@x/descripex/toolkit";
import type { Names } from "@x/token";
import { type NameBook, nameErrors, nodeErrors, readNames, tokenFields } from "@x/token/toolkit";
import { journalErrors, journalField, settleFields } from "../declarations.js";
import { readLocation, withJournal } from "../journal/journal.js";
import { listEntries } from "../journal/read-entries.js";
import { findCandidates } from "../labels/find-recorded.js";
import { readLabel, readSwitch, readWhole } from "../options.js";
import { entryResult, type PaymentResult, type RecordedStatus } from "../result.js";

/** What `listPayments` takes. */
export interface ListOptions {
  readonly journal: string;
  readonly id?: string | undefined;
  readonly batch?: string | undefined;
  readonly status?: RecordedStatus | undefined;
  readonly from?: string | undefined;
  readonly limit?: number | undefined;
  readonly chainId?: number | undefined;
  readonly names?: Names | undefined;
  readonly coin?: string | undefined;
  readonly agent?: boolean | undefined;
}

const STATUSES: readonly unknown[] = ["pending", "paid", "failed", "cancelled"];
const LIMIT_FOR_AGENTS = 50;

const fields = {
  journal: journalField,
  id: { description: "Only the payment with this id", optional: true },
  batch: { description: "Only those of this batch", optional: true },
  status: { description: "Only those that are pending, paid, failed or cancelled", optional: true },
  from: { description: "Only those of this sender", optional: true },
  limit: {
    description: "Only so many of the newest; else all, or 50 for an agent",
    optional: true,
  },
  chainId: { description: "Only those of this chain", optional: true, host: true },
  names: tokenFields.names,
  coin: tokenFields.coin,
  agent: { description: "The caller is an agent", default: false, host: true },
} as const;

export const listPayments = /* @__PURE__ */ api(
  "List the payments that the journal holds, as they were last seen. It asks no node.",
  {
    params: { options: { description: "The journal, and which payments", fields } },
    returns: { type: "PaymentResult[]", description: "Oldest first" },
    errors: {
      missing_option: nodeErrors.missing_option,
      invalid_option: nodeErrors.invalid_option,
      ...nameErrors,
      ...journalErrors,
    },
    composesWith: ["settlePayments", "cancelPayment"],
    effect: "read",
  },
  async (options: ListOptions): Promise<PaymentResult[]> => {
    // The options that made the payments may be passed as they are.
    const given = checkOptions(options, { ...fields, ...settleFields });
    const location = readLocation(given.journal);
    const { status, from } = given;
    if (status !== undefined && !STATUSES.includes(status)) {
      throw invalidOption("status", `must be one of ${STATUSES.join(", ")}.`);
    }
    const names = readNames(given.names, given.coin);
    const id = readLabel(given.id, "id");
    const batch = readLabel(given.batch, "batch");
    const selection = {
      status,
      sender: from === undefined ? undefined : names.addressOf(from, "from"),
      chain_id: readWhole(given.chainId, "chainId", 1),
    };
    const usual = readSwitch(given.agent, "agent") ? LIMIT_FOR_AGENTS : Number.MAX_SAFE_INTEGER;
    const limit = readWhole(given.limit, "limit", 1) ?? usual;
    const entries = await withJournal(location, false, (journal) =>
      journal.transaction(async (query) => {
        const [found] = await findCandidates(query, journal, id === undefined ? [] : [id]);
        if (found?.length === 0) return [];
        const [batches] = await journal.spellings(
          query,
          "batch",
          batch === undefined ? [] : [batch],
        );
        const labels = { id: found?.map((entry) => entry.id), batch: batches };
        return listEntries(query, { ...selection, ...labels }, limit);
      }),
    );

    // Each chain has its own coin.
    const books = new Map<number, NameBook>();
    return entries.map((entry) => {
      const book = books.get(entry.chainId) ?? readNames(given.names, given.coin, entry.chainId);
      books.set(entry.chainId, book);
      return entryResult(book, entry, false);
    });
  },
);

export const tryListPayments = /* @__PURE__ */ toResult(listPayments);
