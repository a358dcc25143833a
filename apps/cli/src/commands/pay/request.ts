import type { Payment } from "@x/pay";
import { usageError } from "../../failure.js";
import type { FormatFlags } from "../../options/format.js";
import { type Payer, readPayer } from "../../payer/read-payer.js";
import { requireConsent } from "../../transaction/confirm.js";
import type { PayFlags } from "./flags.js";
import { type PayoutFile, readPayoutFile } from "./payout-file.js";

/** All that the arguments and flags of `onchain pay` say. */
export interface PayRequest extends FormatFlags {
  readonly what:
    | { readonly payment: Payment; readonly batch: string | undefined }
    | { readonly file: PayoutFile; readonly batch: string };
  readonly payer: Payer;
  readonly dryRun: boolean;
  readonly yes: boolean;
  readonly wait: number | undefined;
}

/** Check the flags, and read the files that they name. */
export async function readRequest(
  to: string | undefined,
  amount: readonly string[],
  flags: PayFlags,
): Promise<PayRequest> {
  const { dryRun = false, yes = false, waitTimeout: wait, format } = flags;
  const what = await readWhat(to, amount.join(" "), flags);
  if (!dryRun) requireConsent({ yes });
  return { what, payer: await readPayer(flags), dryRun, yes, wait, format };
}

async function readWhat(
  to: string | undefined,
  amount: string,
  { id, file, batch }: PayFlags,
): Promise<PayRequest["what"]> {
  if (file !== undefined) {
    if (to !== undefined) throw usageError("Pass a payee and an amount, or --file, not both.");
    if (!batch) throw usageError("--file needs --batch: a name for this payout, such as 2031-03.");
    return { file: await readPayoutFile(file), batch };
  }
  if (to === undefined || amount === "") {
    throw usageError(
      "Give a payee and an amount, as in: onchain pay Bob 12.5 USDC --id invoice-42. Or pass --file.",
    );
  }
  if (!id)
    throw usageError("--id is required: your own name for this payment. One id is paid once.");
  return { payment: { id, to, amount }, batch };
}
