import type { ApiError } from "@x/onchain/descripex";
import { EXIT, reportFailure } from "../failure.js";
import type { FormatFlags } from "../options/format.js";
import { tell, tellInFull } from "../terminal/tell.js";
import { printValue } from "../write/value.js";

/** Say that a transaction may have left, and how to settle that without paying twice. */
export async function reportUnknown(error: ApiError, flags: FormatFlags): Promise<void> {
  const { hash, raw, nonce } = error.details;
  process.exitCode = EXIT.unsettled;
  const isKnown = error.reason === "already_known";
  const label = isKnown ? "outcome_unknown (already_known)" : "outcome_unknown";
  tell(`${label}: ${error.message.replace(/^.*The last try: /, "")}`);
  tellInFull(`
OUTCOME UNKNOWN: transaction ${hash} MAY HAVE BEEN SENT.
Do not run this command again: it could pay twice.
To settle it, send the same signed bytes. They can be mined only once, so this is safe to repeat,
on this node or another:

  onchain send --wait --raw ${raw}
`);
  if (isKnown) {
    tell(`Only if that hash is an earlier payment's, make this one with a --nonce above ${nonce}.`);
  }
  if (process.stdout.isTTY && flags.format === undefined) return;
  await afterSending(() =>
    printValue(
      { status: "unknown", hash, nonce, raw, ...(isKnown && { reason: error.reason }) },
      flags,
    ),
  );
}

/** Run what follows a broadcast. If it fails, a caller must not take that for "nothing was sent". */
export async function afterSending(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (reportFailure(error) !== 0) process.exitCode = EXIT.unsettled;
  }
}
