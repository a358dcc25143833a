import { ApiError, type ErrorJson, isApiError } from "@x/onchain/descripex";
import { isRecord } from "@x/onchain/toolkit";
import { EXIT, usageError } from "../../failure.js";
import { findDetail } from "../../library/find-detail.js";
import { library } from "../../library/library.js";
import { parseJson } from "../../read/parse-json.js";
import { nameOf, readText } from "../../read/read-text.js";
import { interruptible } from "../../terminal/interrupt.js";
import { safeJson } from "../../terminal/safe-text.js";
import { tell, tellInFull } from "../../terminal/tell.js";
import { confirm, requireConsent } from "../../transaction/confirm.js";
import { afterSending, reportUnknown } from "../../transaction/unsettled.js";
import { printValue } from "../../write/value.js";
import type { CallFlags } from "./flags.js";
import { readSupplies, suppliedOf } from "./supplies.js";

const MEBIBYTES = 64;

/** Run `onchain call`. */
export async function runCall(module: string, fn: string, flags: CallFlags): Promise<void> {
  const { params, effect } = findDetail(module, fn);
  const args = await readArguments(flags.args ?? "{}");
  if (flags.timeout !== undefined || flags.retries !== undefined) {
    throw usageError(
      'call takes "timeout" and "retries" in --args, as the function declares them.',
    );
  }
  const isHarmless = effect === "pure" || effect === "read";
  if (!isHarmless) requireConsent(flags);
  const wanted = suppliedOf(params);
  const supplies = await readSupplies(wanted, flags);

  if (isHarmless) {
    const result = await library.call(module, fn, args, supplies);
    if (!result.ok) throw errorOf(result.error);
    return printValue(result.value, flags);
  }

  const shown = safeJson(args, 2);
  const secrets = [...wanted].flatMap(([name, { secret }]) => (secret ? [name] : []));
  if (secrets.some((name) => shown.includes(`"${name}":`))) {
    throw usageError(`--args cannot hold ${secrets.join(", ")}. They come from the options.`);
  }
  tellInFull(`${fn} can send a transaction. Its arguments:\n${shown}`);
  tell("To see the sender and the highest fee first, use onchain send or onchain pay.");
  await confirm(flags);
  const result = await interruptible((signal) =>
    library.call(module, fn, args, { ...supplies, signal }),
  );
  if (result.ok) {
    if (result.warning !== undefined) tell(result.warning);
    if ([result.value].flat().some(isPending)) process.exitCode = EXIT.unsettled;
    return afterSending(() => printValue(result.value, flags));
  }
  const error = errorOf(result.error);
  if (error.code !== "outcome_unknown") throw error;
  await reportUnknown(error, flags);
}

async function readArguments(text: string): Promise<unknown> {
  if (text.startsWith("@")) {
    const file = text.slice(1);
    return parseJson(await readText(file, MEBIBYTES), nameOf(file));
  }
  try {
    return parseJson(text, "--args");
  } catch (error) {
    throw isApiError(error) ? usageError(error.message) : error;
  }
}

function isPending(payment: unknown): boolean {
  return isRecord(payment) && payment.status === "pending";
}

function errorOf({ code, reason, message, ...details }: ErrorJson): ApiError {
  return new ApiError(code, message, { reason, details });
}
