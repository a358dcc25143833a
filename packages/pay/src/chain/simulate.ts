import { ApiError } from "@x/descripex";
import {
  type Address,
  type Answer,
  type BlockHeader,
  type Hex,
  isRevert,
  type RpcFailure,
  requestAll,
  revertDataOf,
  type Transport,
  verdictOf,
} from "@x/evm";
import { revertReasonOf, simulate } from "@x/wallet/toolkit";
import { most } from "../bigint-order.js";
import type { Call, Forecast, Sum } from "../entry.js";
import type { Books } from "../session.js";
import { askSlotGas, estimateCall, gasLimitFor } from "./gas.js";
import { flowsInLogs, type Movement, movementInLogs } from "./movement.js";
import { type Probe, probeCall } from "./probe.js";
import { transferProbeCall } from "./transfer-probe.js";

/** A payment's transaction, before it has a nonce or fees. */
export interface Draft {
  readonly payee: Address;
  readonly sum: Sum;
  readonly call: Call;
}

/** What a payment that would succeed would do. */
export interface Rehearsal {
  readonly forecast: Forecast;
  /** The forecast is from balances, and not only from events that may leave a fee out. */
  readonly isMeasured: boolean;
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
  head: BlockHeader,
  drafts: readonly Draft[],
): Promise<(Rehearsal | WouldFail)[]> {
  const estimates = drafts.map(({ call }) => estimateCall(books.account.sender, call));
  const takenAt = performance.now();
  const ofTokens = drafts.filter(({ sum }) => sum.token !== null);
  const [answers, probes] = await Promise.all([
    requestAll(books.node, estimates),
    probeAll(books, ofTokens),
    ofTokens.length > 0 && askSlotGas(books),
  ]);
  const rehearsals = drafts.map(async (draft, index): Promise<Rehearsal | WouldFail> => {
    const answer = answers[index] as Answer<bigint>;
    if ("failure" in answer) return refusalOf(answer.failure);
    const probe = probes.get(draft);
    const forecast = await forecastOf(books, draft, probe);
    if (forecast instanceof ApiError) return forecast;
    const gas = answer.value;
    if (head.gasLimit !== null && gas > head.gasLimit) return tooMuchGas();
    const gasLimit = await gasLimitFor(books, head, draft.call, gas);
    const isMeasured = draft.sum.kind !== "erc20" || probe?.moved != null;
    return { forecast, isMeasured, gas, gasLimit, takenAt };
  });
  return Promise.all(rehearsals);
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
  // A node without eth_simulateV1 may still take a state override, show the events, or at least
  // show what the call returns.
  const movements = await measureAll(node, from, unprobed);
  while (unprobed.length > 0) {
    const some = unprobed.splice(0, SINGLE_REQUESTS_AT_ONCE).map(async (draft) => {
      const { reverted, returnData, logs } = await simulate(
        node,
        { from, ...draft.call },
        "latest",
      );
      probes.set(draft, { reverted, returnData, logs, moved: movements.get(draft) ?? null });
    });
    await Promise.all(some);
  }
  return probes;
}

async function measureAll(
  node: Transport,
  from: Address,
  drafts: readonly Draft[],
): Promise<Map<Draft, Movement>> {
  const erc20s = drafts.filter(({ sum }) => sum.kind === "erc20");
  const answers = await requestAll(
    node,
    erc20s.map(({ payee, call, sum }) => transferProbeCall(from, payee, call.to, sum.amount)),
  );
  return new Map(
    erc20s.flatMap((draft, index) => {
      const answer = answers[index] as Answer<Movement | null>;
      // A token may turn a contract away in silence, and the override makes the sender one.
      const moved = "value" in answer ? answer.value : null;
      return moved !== null && moved.debit > 0n ? [[draft, moved] as const] : [];
    }),
  );
}

async function forecastOf(
  { node, account }: Books,
  { payee, sum }: Draft,
  probe: Probe | undefined,
): Promise<Forecast | WouldFail> {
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
  // Some tokens call the payee, whose code may pass the amount on at once.
  const passesOn = async (): Promise<boolean> =>
    flowsInLogs(logs ?? [], sum)(payee).sent > 0n &&
    (await node.request("eth_getCode", [payee, "latest"])) !== "0x";
  if (movement.credit <= 0n && !(await passesOn())) {
    const message = "The token would take this amount, and nothing of it would reach the payee.";
    return wouldFail("nothing_arrives", message);
  }
  const events = moved === null || logged === null ? null : compareEvents(logged, moved);
  return { debit: movement.debit, credit: most(movement.credit, 0n), events };
}

function compareEvents(logged: Movement, moved: Movement): Forecast["events"] {
  if (logged.debit <= 0n) return "absent";
  return moved.debit === logged.debit && moved.credit === logged.credit ? "match" : "differ";
}

function refusalOf(failure: RpcFailure): WouldFail {
  const verdict = verdictOf(failure);
  if (verdict === "gas_too_high") return tooMuchGas();
  if (verdict === "insufficient_funds") {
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

function tooMuchGas(): WouldFail {
  return wouldFail("gas_too_high", "This payment needs more gas than one transaction may have.");
}

function wouldFail(reason: string, message: string): WouldFail {
  return new ApiError("would_fail", message, { reason });
}
