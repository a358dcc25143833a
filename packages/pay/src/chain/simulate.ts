import { ApiError } from "@x/descripex";
import {
  type Address,
  type Answer,
  type Hex,
  isRevert,
  type RpcFailure,
  requestAll,
  revertDataOf,
  verdictOf,
} from "@x/evm";
import { revertReasonOf, simulate } from "@x/wallet/toolkit";
import { most } from "../bigint-order.js";
import type { Call, Forecast, Sum } from "../entry.js";
import type { Books } from "../session.js";
import { estimateCall, gasLimitFor } from "./gas.js";
import { type Movement, movementInLogs } from "./movement.js";
import { type Probe, probeCall } from "./probe.js";

/** A payment's transaction, before it has a nonce or fees. */
export interface Draft {
  readonly payee: Address;
  readonly sum: Sum;
  readonly call: Call;
}

/** What a payment that would succeed would do. */
export interface Rehearsal {
  readonly forecast: Forecast;
  /** The node's estimate. */
  readonly gas: bigint;
  readonly gasLimit: bigint;
  /** When it was simulated, by `performance.now()`. */
  readonly takenAt: number;
}

export type WouldFail = ApiError<"would_fail">;

const SINGLE_REQUESTS_AT_ONCE = 16;

/** Simulates each payment alone, on the newest state. A node's failure throws. */
export async function rehearse(
  books: Books,
  drafts: readonly Draft[],
): Promise<(Rehearsal | WouldFail)[]> {
  const estimates = drafts.map(({ call }) => estimateCall(books.account.sender, call));
  const takenAt = performance.now();
  const [answers, probes] = await Promise.all([
    requestAll(books.node, estimates),
    probeAll(
      books,
      drafts.filter(({ sum }) => sum.token !== null),
    ),
  ]);
  return drafts.map((draft, index) => {
    const answer = answers[index] as Answer<bigint>;
    if ("failure" in answer) return refusalOf(answer.failure);
    const forecast = forecastOf(books, draft, probes.get(draft));
    if (forecast instanceof ApiError) return forecast;
    const gas = answer.value;
    return { forecast, gas, gasLimit: gasLimitFor(draft.call, gas), takenAt };
  });
}

async function probeAll({ node, account }: Books, drafts: Draft[]): Promise<Map<Draft, Probe>> {
  const from = account.sender;
  const answers = await requestAll(
    node,
    drafts.map(({ payee, sum, call }) => probeCall(from, payee, sum, call)),
  );
  const probes = new Map<Draft, Probe>();
  const unprobed = drafts.filter((draft, index) => {
    const answer = answers[index] as Answer<Probe>;
    if ("value" in answer) probes.set(draft, answer.value);
    return "failure" in answer;
  });
  // A node without eth_simulateV1 may still show the events, or at least what the call returns.
  while (unprobed.length > 0) {
    const some = unprobed.splice(0, SINGLE_REQUESTS_AT_ONCE).map(async (draft) => {
      const { reverted, returnData, logs } = await simulate(
        node,
        { from, ...draft.call },
        "latest",
      );
      probes.set(draft, { reverted, returnData, logs, moved: null });
    });
    await Promise.all(some);
  }
  return probes;
}

function forecastOf(
  { account }: Books,
  { payee, sum }: Draft,
  probe: Probe | undefined,
): Forecast | WouldFail {
  if (probe === undefined) return { debit: sum.amount, credit: sum.amount, events: null };
  const { returnData, logs, moved } = probe;
  if (probe.reverted) return reverted(returnData);
  if (sum.kind === "erc20" && /^0x0{64}/.test(returnData)) {
    return wouldFail("returned_false", "The token would answer false to this transfer.");
  }
  const logged = logs === null ? null : movementInLogs(logs, account, payee, sum);
  const movement = moved ?? logged;
  if (movement === null) return { debit: sum.amount, credit: null, events: null };
  if (movement.debit <= 0n) {
    return wouldFail("nothing_moved", "The token would accept this transfer, and move nothing.");
  }
  const events = moved === null || logged === null ? null : compareEvents(logged, moved);
  return { debit: movement.debit, credit: most(movement.credit, 0n), events };
}

function compareEvents(logged: Movement, moved: Movement): Forecast["events"] {
  if (logged.debit <= 0n) return "absent";
  return moved.debit === logged.debit && moved.credit === logged.credit ? "match" : "differ";
}

function refusalOf(failure: RpcFailure): WouldFail {
  if (verdictOf(failure) === "insufficient_funds") {
    return wouldFail("insufficient_funds", "The node says that the sender cannot afford this.");
  }
  if (!isRevert(failure)) throw failure;
  return reverted(revertDataOf(failure));
}

function reverted(data: Hex | undefined): WouldFail {
  const revertReason = data === undefined ? null : revertReasonOf(data);
  const why = revertReason === null ? "" : ` The contract says: ${JSON.stringify(revertReason)}.`;
  return new ApiError("would_fail", `This payment would revert.${why}`, {
    reason: "reverted",
    details: { revertReason },
  });
}

function wouldFail(reason: string, message: string): WouldFail {
  return new ApiError("would_fail", message, { reason });
}
