import { ApiError } from "@x/onchain/descripex";
import { usageError } from "../failure.js";
import { ask, canAsk } from "../terminal/ask.js";

interface ConsentFlags {
  readonly yes?: boolean;
}

/** Refuse early, before a password or a node is asked, if {@link confirm} could not succeed. */
export function requireConsent({ yes }: ConsentFlags): void {
  if (!yes && !canAsk()) {
    throw usageError("Nothing was sent: there is no terminal to ask on, so --yes is required.");
  }
}

/** Resolves only if the user agrees to send. Every command that sends passes through here. */
export async function confirm(flags: ConsentFlags): Promise<void> {
  requireConsent(flags);
  if (flags.yes || /^y(es)?$/i.test((await ask("Send it? [y/N] ")).trim())) return;
  throw new ApiError("aborted", "Not confirmed. Nothing was signed or sent.");
}
