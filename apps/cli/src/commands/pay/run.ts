import { ApiError, isApiError } from "@x/onchain/descripex";
import {
  type ListFault,
  type ListWarning,
  type PayAllOptions,
  type PaymentResult,
  payAll,
  tryListPayments,
} from "@x/pay";
import { type PayoutFault, payRows } from "@x/pay/payout";
import { EXIT, reportFailure, usageError } from "../../failure.js";
import { reportOutcome } from "../../payer/outcome.js";
import { printPayments } from "../../payer/print-payments.js";
import { interruptible } from "../../terminal/interrupt.js";
import { clearProgress, showProgress } from "../../terminal/progress.js";
import { safeText } from "../../terminal/safe-text.js";
import { tell, tellInFull } from "../../terminal/tell.js";
import { confirm } from "../../transaction/confirm.js";
import { counted } from "../../write/notices.js";
import type { PayFlags } from "./flags.js";
import { type PayRequest, readRequest } from "./request.js";
import { summary } from "./summary.js";

/** Run `onchain pay`. */
export async function runPay(
  to: string | undefined,
  amount: string[],
  flags: PayFlags,
): Promise<void> {
  const request = await readRequest(to, amount, flags);
  const { what, payer, dryRun, wait } = request;
  let hasBegun = false;
  let unasked: readonly ListWarning[] = [];
  const options: PayAllOptions = {
    ...payer,
    dryRun,
    wait,
    async onChecked(check) {
      clearProgress();
      tellInFull(summary(check, request));
      // To finish what is recorded was agreed to when it was recorded.
      if (!dryRun && check.results.some((result) => !result?.repeated)) await confirm(request);
      hasBegun = !dryRun;
      if (hasBegun && request.yes) unasked = check.warnings;
    },
    onProgress({ stage, done, total }) {
      showProgress(
        done,
        total,
        `${stage}: ${done.toLocaleString("en-US")} of ${counted(total, "payment")}`,
      );
    },
  };

  let results: PaymentResult[];
  try {
    results = await interruptible((signal) =>
      payWhat(what, { ...options, signal }).finally(clearProgress),
    );
  } catch (error) {
    if (!hasBegun) return stopEarly(withFaultsTold(error, what), request);
    reportFailure(error);
    process.exitCode = EXIT.unsettled;
    return tell(
      "Payments may be on their way. To go on, run this same command again: that is always safe.",
    );
  }
  // A reader that leaves early, or a full disk, must not hide that something is pending or failed.
  await printPayments(
    "file" in what ? results : (results[0] as PaymentResult),
    payer,
    request,
  ).catch((error: unknown) => {
    if (reportFailure(error) !== 0) process.exitCode = dryRun ? EXIT.failure : EXIT.unsettled;
  });
  if (dryRun) tell("This was a dry run. Nothing was signed or sent.");
  reportOutcome(results, ["paid", "would_pay"]);
  // Nobody had to read the summary, and the end of a log is what is read.
  for (const { batch, count } of unasked) {
    const repeats = `${counted(count, "payment")} of the recent batch ${JSON.stringify(batch)}`;
    tell(safeText(`warning: This run repeated ${repeats}. It did not ask, because of --yes.`));
  }
  if (results.some(({ status }) => status === "failed" || status === "cancelled")) {
    const how = "file" in what ? "add a new row for it, and keep the old one" : "use a new --id";
    tell(`A failed or cancelled payment moved nothing, and is final. To try it anew, ${how}.`);
  }
}

function payWhat(what: PayRequest["what"], options: PayAllOptions): Promise<PaymentResult[]> {
  if ("payment" in what) return payAll([what.payment], { ...options, batch: what.batch });
  const { rows, hasSemicolons } = what.file;
  return payRows(rows, { ...options, batch: what.batch, hasSemicolons });
}

/** Ends a run that has sent nothing. That must not hide what an earlier run left pending. */
async function stopEarly(error: unknown, { what, payer }: PayRequest): Promise<void> {
  // In a conflict, the pending payment under that id is not the one that was asked for.
  if (!isApiError(error) || ["usage", "id_conflict"].includes(error.code)) throw error;
  const selection = "file" in what ? { batch: what.batch } : { id: what.payment.id };
  const pending = await tryListPayments({
    journal: payer.journal,
    status: "pending",
    ...selection,
  });
  if (!pending.ok || pending.value.length === 0) throw error;
  reportFailure(error);
  process.exitCode = EXIT.unsettled;
  tell(
    `PENDING from an earlier run: ${counted(pending.value.length, "payment")}. Mend what is wrong and run this command again, or run onchain payments settle.`,
  );
}

/** Lists a file's faults. A single payment's first fault is the error itself. */
function withFaultsTold(error: unknown, what: PayRequest["what"]): unknown {
  if (!isApiError(error) || !Array.isArray(error.details.faults)) return error;
  if ("payment" in what) {
    const [{ code, reason, message }] = error.details.faults as unknown as [ListFault];
    // The payee and the amount have codes of their own, so only the id is left to be malformed.
    if (code === "invalid_payment") return usageError(`--id: ${message}`);
    return new ApiError(code, message, { reason });
  }
  for (const { line, code, reason, message } of error.details.faults as PayoutFault[]) {
    const place = line === null ? what.file.name : `${what.file.name}, line ${line}`;
    tell(safeText(`${place}: ${code}${reason === undefined ? "" : ` (${reason})`}: ${message}`));
  }
  return error;
}
