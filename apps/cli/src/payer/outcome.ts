import type { PaymentResult } from "@x/pay";
import { EXIT } from "../failure.js";
import { tell } from "../terminal/tell.js";
import { counted } from "../write/notices.js";

type Status = PaymentResult["status"];

/** Say how some payments stand, and set the exit code: 3 if any is pending, else 1 if any is not as `wanted`. */
export function reportOutcome(payments: readonly PaymentResult[], wanted: readonly Status[]): void {
  const counts = new Map<Status, number>();
  for (const { status } of payments) counts.set(status, (counts.get(status) ?? 0) + 1);
  const parts = [...counts].map(([status, count]) => `${count.toLocaleString("en-US")} ${status}`);
  if (payments.length > 1) tell(`${counted(payments.length, "payment")}: ${parts.join(", ")}.`);
  if (counts.has("pending")) {
    process.exitCode = EXIT.unsettled;
    tell(
      "PENDING: not all is settled yet. To go on, run this same command again: that is always safe.",
    );
  } else if ([...counts.keys()].some((status) => !wanted.includes(status))) {
    process.exitCode = EXIT.failure;
  }
}
