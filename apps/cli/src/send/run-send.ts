import { isRpcFailure } from "@x/evm";
import { ApiError, isApiError } from "@x/onchain/descripex";
import { broadcastTransaction, decodeTransaction, encodeTransaction } from "@x/onchain/signer";
import type { SendFlags } from "../commands/send.js";
import { usageError } from "../failure.js";
import { requireNode } from "../options/node.js";
import { interruptible } from "../terminal/interrupt.js";
import { tell, tellInFull } from "../terminal/tell.js";
import { printValue } from "../write/value.js";
import { confirm, requireConsent } from "./confirm.js";
import type { TypedCall } from "./intent.js";
import { planNew, planRaw } from "./plan.js";
import { preview } from "./preview.js";
import { afterSending, reportUnknown } from "./unsettled.js";
import { waitAndReport } from "./wait.js";

/** Run `onchain send`. */
export async function runSend(call: TypedCall, flags: SendFlags): Promise<void> {
  try {
    await send(call, flags);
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

async function send(call: TypedCall, flags: SendFlags): Promise<void> {
  if (flags.raw !== undefined && call.signature !== undefined) {
    throw usageError("--raw is signed already, so it takes no signature or arguments.");
  }
  if (!flags.dryRun) requireConsent(flags);
  const node = requireNode(flags);
  const { transaction, sign } = await (flags.raw === undefined
    ? planNew(call, flags, node)
    : planRaw(flags.raw, flags, node));

  if (flags.dryRun || sign === undefined) {
    const highestFee = transaction.gasLimit * transaction.maxFeePerGas;
    await printValue({ ...transaction, highestFee }, flags, () => preview(transaction, call));
    return tell("This was a dry run. Nothing was signed or sent.");
  }

  tellInFull(preview(transaction, call));
  await confirm(flags);
  const raw = encodeTransaction(sign());
  const { hash, nonce } = decodeTransaction(raw);
  // Said first, so that it is on record even if the process is killed while it broadcasts.
  tellInFull(`Broadcasting ${hash}`);
  await interruptible(async (signal) => {
    try {
      await broadcastTransaction(raw, { ...node, signal });
    } catch (error) {
      if (!isApiError(error) || error.code !== "outcome_unknown") throw error;
      return reportUnknown(error, flags);
    }
    const sent = { hash, nonce, raw };
    await afterSending(() =>
      flags.wait
        ? waitAndReport(sent, flags, { ...node, signal })
        : printValue({ status: "sent", hash, nonce }, flags),
    );
  });
}
