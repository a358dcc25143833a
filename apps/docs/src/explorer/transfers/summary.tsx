import type { VNode } from "preact";
import { counted } from "../ledger/format.js";
import type { DataSet } from "./data-set.js";

const LISTED = 20;

/** Accounts for every log that was read. */
export function Summary({ data }: { data: DataSet }): VNode {
  const { title, entries, logCount, otherEvents, etherPayments, undecodable } = data;
  const removed = entries.filter(({ status }) => status === "removed").length;
  const repeats = entries.filter(({ status }) => status === "repeat").length;
  return (
    <>
      <p>
        {title}: <strong>{counted(entries.length, "transfer")}</strong> from{" "}
        {counted(logCount, "log")}.
        {otherEvents > 0 && ` Skipped ${counted(otherEvents, "other event")}.`}
        {etherPayments > 0 && ` Skipped ${counted(etherPayments, "ether payment")}.`}
      </p>
      {removed > 0 && (
        <p class="warning">
          Not in the sums: {counted(removed, "transfer")} removed by a reorganisation.
        </p>
      )}
      {repeats > 0 && (
        <p class="warning">Not in the sums: {counted(repeats, "repeat")} of an earlier transfer.</p>
      )}
      {undecodable.length > 0 && (
        <details class="warning">
          <summary>{counted(undecodable.length, "log")} could not be decoded</summary>
          <ul>
            {undecodable.slice(0, LISTED).map((why) => (
              <li key={why}>{why}</li>
            ))}
            {undecodable.length > LISTED && <li>And {undecodable.length - LISTED} more.</li>}
          </ul>
        </details>
      )}
    </>
  );
}
