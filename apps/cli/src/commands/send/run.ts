import { isRpcFailure } from "@x/evm";
import { ApiError, isApiError } from "@x/onchain/descripex";
import { broadcastTransaction, decodeTransaction, encodeTransaction } from "@x/onchain/signer";
import { broadcastNew } from "@x/onchain/signer/toolkit";
import { interruptible } from "../../terminal/interrupt.js";
import { tell, tellInFull } from "../../terminal/tell.js";
import { confirm } from "../../transaction/confirm.js";
import type { TypedCall } from "../../transaction/intent.js";
import { preview } from "../../transaction/preview.js";
import { afterSending, reportUnknown } from "../../transaction/unsettled.js";
import { printValue } from "../../write/value.js";
import type { SendFlags } from "./flags.js";
import { planNew, planRaw } from "./plan.js";
import { readRequest, type SendRequest } from "./request.js";
import { waitAndReport } from "./wait.js";

/** Run `onchain send`. */
export async function runSend(
  signature: string | undefined,
  args: string[],
  flags: SendFlags,
): Promise<void> {
  const call = { signature, args };
  try {
    await send(call, await readRequest(call, flags));
  } catch (error) {
    if (flags.raw === undefined || !isApiError(error)) throw error;
    const advice = adviseOnRaw(error);
    if (advice === undefined) throw error;
    throw new ApiError(error.code, `${error.message} ${advice}`, { reason: error.reason });
  }
}

// These bytes may have gone out before, and only a used nonce rules that try out.
function adviseOnRaw(error: ApiError): string | undefined {
  const warning = "An earlier try may still be mined:";
  if (isRpcFailure(error)) return `${warning} repeat this command, and sign nothing new.`;
  if (error.code !== "rejected" || error.reason === "nonce_too_low") return undefined;
  return `${warning} give any new transaction the same --nonce.`;
}

async function send(call: TypedCall, request: SendRequest): Promise<void> {
  const { what, node } = request;
  const { transaction, sign } = await ("signed" in what
    ? planRaw(what.signed, request)
    : planNew(what, request));

  if (request.dryRun || sign === undefined) {
    const highestFee = transaction.gasLimit * transaction.maxFeePerGas;
    await printValue({ ...transaction, highestFee }, request, () => preview(transaction, call));
    return tell("This was a dry run. Nothing was signed or sent.");
  }

  tellInFull(preview(transaction, call));
  await confirm(request);
  const raw = encodeTransaction(sign());
  const { hash, nonce } = decodeTransaction(raw);
  // Said first, so that it is on record even if the process is killed while it broadcasts.
  tellInFull(`Broadcasting ${hash}`);
  // With a nonce from the node, bytes that it knows already may be an earlier, equal payment.
  const isNew = !("signed" in what) && request.nonce === undefined;
  await interruptible(async (signal) => {
    try {
      await (isNew ? broadcastNew : broadcastTransaction)(raw, { ...node, signal });
    } catch (error) {
      if (!isApiError(error) || error.code !== "outcome_unknown") throw error;
      return reportUnknown(error, request);
    }
    const sent = { hash, nonce, raw };
    await afterSending(() =>
      request.wait
        ? waitAndReport(sent, request, { ...node, signal })
        : printValue({ status: "sent", hash, nonce }, request),
    );
  });
}
