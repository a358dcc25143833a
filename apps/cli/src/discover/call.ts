import { onchain } from "@x/onchain";
import { ApiError, type ErrorJson, isApiError, type ParamHint } from "@x/onchain/descripex";
import type { CallFlags } from "../commands/call.js";
import { usageError } from "../failure.js";
import { requireKey } from "../options/key.js";
import { requireNode } from "../options/node.js";
import { parseJson } from "../read/parse-json.js";
import { nameOf, readText } from "../read/read-text.js";
import { confirm, requireConsent } from "../send/confirm.js";
import { afterSending, reportUnknown } from "../send/unsettled.js";
import { interruptible } from "../terminal/interrupt.js";
import { safeJson } from "../terminal/safe-text.js";
import { tell, tellInFull } from "../terminal/tell.js";
import { printValue } from "../write/value.js";
import { findDetail } from "./find-detail.js";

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
  const wanted = secretsOf(params);
  const secrets = {
    ...(wanted.includes("rpcUrl") && requireNode(flags)),
    ...(wanted.includes("privateKey") && { privateKey: await requireKey(flags) }),
  };

  if (isHarmless) {
    const result = await onchain.call(module, fn, args, { secrets });
    if (!result.ok) throw errorOf(result.error);
    return printValue(result.value, flags);
  }

  const shown = safeJson(args, 2);
  if (wanted.some((name) => shown.includes(`"${name}":`))) {
    throw usageError(`--args cannot hold ${wanted.join(", ")}. They come from the options.`);
  }
  tellInFull(`${fn} can send a transaction. Its arguments:\n${shown}`);
  tell("To see the sender and the highest fee first, use onchain send.");
  await confirm(flags);
  const result = await interruptible((signal) =>
    onchain.call(module, fn, args, { secrets, signal }),
  );
  if (result.ok) {
    if (result.warning !== undefined) tell(result.warning);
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

function secretsOf(params: Readonly<Record<string, ParamHint>>): string[] {
  return Object.entries(params).flatMap(([name, { secret, fields = {} }]) =>
    secret ? [name] : secretsOf(fields),
  );
}

function errorOf({ code, reason, message, ...details }: ErrorJson): ApiError {
  return new ApiError(code, message, { reason, details });
}
