import type { Address } from "@x/evm";
import type { Tokens } from "@x/token/toolkit";
import { toMovements } from "../describe.js";
import { readMoves } from "../logs/read-moves.js";
import { COIN, coinMove, type Move, type Movement, type Warning } from "../movement.js";
import { movesOfTransaction } from "../moves-of-transaction.js";
import { answersWithBool, type Intent, readIntent } from "./calldata.js";
import { readDelegations } from "./delegations.js";
import type { Approval, Explanation } from "./explanation.js";
import { grantsInLogs, toApprovals } from "./grants.js";
import { innerFailuresOf } from "./inner-failures.js";
import type { Outcome } from "./outcome.js";
import { reasonOf, revertReasonOf, type Wording } from "./revert-reason.js";
import type { SimulatedCall } from "./subject.js";
import { summaryOf } from "./summary.js";

interface Effects {
  readonly movements: Movement[];
  readonly approvals: Approval[];
}

const NOTHING: Intent = { moves: [], grants: [] };

/** Puts what the node showed of a call, and what its calldata asks for, into words. */
export async function assemble(
  tokens: Tokens,
  call: SimulatedCall,
  outcome: Outcome,
): Promise<Explanation> {
  const { status, place, fails, failure, fee } = outcome;
  const intent = await readIntent(tokens, call, place.blockNumber);
  const asksOfToken = intent.moves.length + intent.grants.length > 0;
  const isToken = asksOfToken && (await tokens.factsOf(call.to as Address)).standard !== null;
  const saysFalse =
    !fails && isToken && answersWithBool(call.data) && /^0x0{64}/.test(outcome.output ?? "");
  const notes = [...outcome.notes];

  const seen = fails
    ? NOTHING
    : await effectsOf(tokens, outcome, isToken && !saysFalse ? intent : NOTHING, notes);
  // The transaction's own value moves whatever the token does.
  const isOwnValue = ({ token, from, to, amount }: Move): boolean =>
    token === null && from === call.from && to === call.to && amount === call.value;
  const comesToNothing = asksOfToken && seen.grants.length === 0 && seen.moves.every(isOwnValue);
  const setback = fails
    ? "fails"
    : !comesToNothing
      ? null
      : saysFalse
        ? "returned_false"
        : "not_logged";
  if (setback === "not_logged" && !isToken) notes.push("The address that it calls is no token.");

  if (intent.lacksAllowance && seen.grants.length === 0) {
    notes.push("It asks to raise an allowance, whose size until then could not be read.");
  }
  const innerFailures = fails ? [] : innerFailuresOf(call, outcome);
  const innerRevert = innerFailures.find(({ data }) => data !== null)?.data ?? "0x";

  const ownMoves =
    call.to !== null && call.value > 0n ? [coinMove(call.from, call.to, call.value)] : [];
  const [done, asked, delegated] = await Promise.all([
    describe(tokens, seen, outcome),
    setback && describe(tokens, { ...intent, moves: [...intent.moves, ...ownMoves] }, outcome),
    readDelegations(tokens, call, place.blockNumber),
  ]);
  const { delegations } = delegated;
  const told = asked ?? done;
  const parties = [call.from, call.to, ...delegations.map(({ to }) => to)];
  const warnings: Warning[] = [...told.movements, ...told.approvals].flatMap(
    (each) => each.warnings,
  );
  if (parties.some((party) => party && tokens.names.lookalikeOf(party)))
    warnings.push("lookalike_address");
  if (saysFalse) warnings.push("returned_false");
  if (innerFailures.length > 0) warnings.push("inner_failure");
  const wording = wordingOf(tokens, intent);

  return {
    status,
    summary: summaryOf(tokens.names, {
      status,
      call,
      ...told,
      delegations,
      setback,
      innerFailures,
    }),
    from: call.from,
    to: call.to,
    ...place,
    ...done,
    delegations,
    fee: fee === null ? null : tokens.amountOf(COIN, fee),
    revertReason: failure ? reasonOf(failure, wording) : revertReasonOf(innerRevert, wording),
    warnings: [...new Set(warnings)],
    notes: [...notes, ...delegated.notes],
  };
}

/** What the logs and the trace show; without logs, `trusted` stands in for them. */
async function effectsOf(
  tokens: Tokens,
  { logs, coinMoves, missesInnerCalls }: Outcome,
  trusted: Intent,
  notes: string[],
): Promise<Intent> {
  if (logs === null) {
    const { moves } = readMoves([], [...coinMoves, ...trusted.moves], { chainId: tokens.chainId });
    return { moves, grants: trusted.grants };
  }
  const { moves, hasCoinLogs, brokenCount } = await movesOfTransaction(tokens, logs, coinMoves);
  if (brokenCount > 0) {
    notes.push(`Logs that claim a transfer but break its standard are left out: ${brokenCount}.`);
  }
  if (missesInnerCalls && !hasCoinLogs) {
    notes.push(
      `This node gives no trace, so any ${tokens.names.coin} that contracts passed on in inner calls is unseen.`,
    );
  }
  // Many ERC-721s log the end of a token's approval each time that it changes hands.
  const grants = grantsInLogs(logs).filter(
    ({ token, tokenId, amount }) =>
      amount > 0n ||
      tokenId === null ||
      !moves.some((m) => m.token === token && m.tokenId === tokenId),
  );
  return { moves, grants };
}

async function describe(
  tokens: Tokens,
  { moves, grants }: Intent,
  { place }: Outcome,
): Promise<Effects> {
  const [movements, approvals] = await Promise.all([
    toMovements(
      tokens,
      moves.map((move) => ({ ...move, ...place })),
    ),
    toApprovals(tokens, grants),
  ]);
  return { movements, approvals };
}

// An error does not say which token raised it. Only in a call of the token itself is that clear.
function wordingOf(tokens: Tokens, { moves: [move] }: Intent): Wording {
  return {
    address: (address) => tokens.names.label(address),
    amount: (amount) =>
      move?.standard === "erc20" ? tokens.amountOf(move, amount, "erc20").text : `${amount} units`,
  };
}
