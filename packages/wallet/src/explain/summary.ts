import type { Address } from "@x/evm";
import { kindOf, type NameBook } from "@x/token/toolkit";
import { type Movement, ZERO_ADDRESS } from "../movement.js";
import type { Approval, Delegation, TransactionStatus } from "./explanation.js";
import type { InnerFailure } from "./inner-failures.js";
import type { SimulatedCall } from "./subject.js";

/** What a summary tells of. Where the transaction fails, or comes to nothing, that is what it asked for. */
interface Story {
  readonly status: TransactionStatus;
  readonly call: SimulatedCall;
  readonly movements: readonly Movement[];
  readonly approvals: readonly Approval[];
  readonly delegations: readonly Delegation[];
  readonly innerFailures: readonly InnerFailure[];
  /** Why it comes to nothing, if it does. */
  readonly setback: "fails" | "returned_false" | "not_logged" | null;
}

const PAST = {
  send: "sent",
  receive: "received",
  burn: "burned",
  allow: "allowed",
  end: "ended",
  call: "called",
  create: "created",
  delegate: "delegated",
} as const;

interface Clause {
  readonly who: Address;
  readonly verb: keyof typeof PAST;
  readonly rest: string;
  /** Whether the transaction's sender has a part in it. */
  readonly isOwn: boolean;
}

const MOST_CLAUSES = 3;

/** One line on a transaction. Only names, addresses and numbers stand in it: never a contract's text. */
export function summaryOf(names: NameBook, story: Story): string {
  const { status, call, setback } = story;
  const isMined = status === "success" || status === "reverted";
  const plainly = (verb: Clause["verb"]): string => (isMined ? PAST[verb] : `would ${verb}`);
  const inVain = (verb: Clause["verb"]): string => `${isMined ? "tried" : "tries"} to ${verb}`;
  const tell = (clauses: readonly Clause[], tense: typeof plainly): string =>
    abridged(clauses.map(({ who, verb, rest }) => `${names.label(who)} ${tense(verb)} ${rest}`));

  const effects = [
    // A grant with no limit must not be lost among the "more".
    ...story.approvals
      .filter((each) => each.unlimited)
      .map((each) => approvalClause(names, each, call)),
    ...story.movements.map((each) => movementClause(names, each, call)),
    ...story.approvals
      .filter((each) => !each.unlimited)
      .map((each) => approvalClause(names, each, call)),
  ].sort((a, b) => Number(b.isOwn) - Number(a.isOwn));
  // Any contract can log what others did, so the line must show who sent the transaction.
  const namesSender = effects.some(({ isOwn }) => isOwn);
  const hidesCall =
    setback === "fails" &&
    call.data !== "0x" &&
    story.approvals.length === 0 &&
    story.movements.every(({ token }) => token === null);
  const clauses = namesSender && !hidesCall ? effects : [callClause(names, call), ...effects];
  const main = tell(clauses, setback === null ? plainly : inVain);
  const delegations = story.delegations.map((each) => delegationClause(names, each));
  const sentences = [opening(story) + main + ending(story, isMined)];
  if (story.innerFailures.length > 0) {
    const failures = story.innerFailures.map((each) => failureClause(names, each, isMined));
    sentences.push(`Inside it, ${abridged(failures)}`);
  }
  if (delegations.length > 0) sentences.push(`${tell(delegations, plainly)} (EIP-7702)`);
  return `${sentences.join(". ")}.`;
}

function abridged(clauses: readonly string[]): string {
  const untold = clauses.length - MOST_CLAUSES;
  return clauses.slice(0, MOST_CLAUSES).join("; ") + (untold > 0 ? `; and ${untold} more` : "");
}

// Any contract can log such a failure, so the clause shows which one did.
function failureClause(
  names: NameBook,
  { kind, reporter, actor }: InnerFailure,
  isMined: boolean,
): string {
  const of = actor === null ? "" : ` of ${names.label(actor)}`;
  const what = {
    safe: "its Safe transaction",
    module: `a module transaction${of}`,
    user_operation: `a user operation${of}`,
  }[kind];
  return `${names.label(reporter)} ${isMined ? "reported" : "would report"} that ${what} failed`;
}

function opening({ status, setback }: Story): string {
  if (status === "pending")
    return setback === "fails" ? "Pending, and would revert: " : "Pending: ";
  if (status === "reverted") return "Reverted: ";
  return status === "would_revert" ? "Would revert: " : "";
}

function ending({ setback }: Story, isMined: boolean): string {
  if (setback === "returned_false")
    return `, but the token ${isMined ? "answered" : "answers"} false`;
  return setback === "not_logged" ? `, but no such thing ${isMined ? "was" : "is"} logged` : "";
}

function callClause(names: NameBook, { from: who, to, data }: SimulatedCall): Clause {
  const isOwn = true;
  if (to === null) return { who, verb: "create", rest: "a contract", isOwn };
  if (data === "0x")
    return { who, verb: "send", rest: `0 ${names.coin} to ${names.label(to)}`, isOwn };
  return { who, verb: "call", rest: `${names.label(to)} (function ${data.slice(0, 10)})`, isOwn };
}

function movementClause(
  names: NameBook,
  { from, to, text }: Movement,
  call: SimulatedCall,
): Clause {
  const isOwn = from === call.from || to === call.from;
  if (from === ZERO_ADDRESS)
    return { who: to, verb: "receive", rest: `${text} from a mint`, isOwn };
  if (to === ZERO_ADDRESS) return { who: from, verb: "burn", rest: text, isOwn };
  return { who: from, verb: "send", rest: `${text} to ${names.label(to)}`, isOwn };
}

function approvalClause(names: NameBook, approval: Approval, call: SimulatedCall): Clause {
  const { owner: who, spender, tokenId, amount, text, unlimited } = approval;
  const isOwn = who === call.from;
  const token = names.label(approval.token as Address);
  if (amount === 0n) {
    const whose =
      tokenId === null ? `${names.label(spender)} for ${token}` : `${token} #${tokenId}`;
    return { who, verb: "end", rest: `the approval of ${whose}`, isOwn };
  }
  const all = kindOf(approval) === "count" ? `all of their ${token}` : `unlimited ${token}`;
  const rest = `${names.label(spender)} to take ${unlimited ? all : text}`;
  return { who, verb: "allow", rest, isOwn };
}

function delegationClause(names: NameBook, { account: who, to }: Delegation): Clause {
  if (to === null) return { who, verb: "end", rest: "their account's delegation", isOwn: true };
  const rest = `their whole account to the code at ${names.label(to)}`;
  return { who, verb: "delegate", rest, isOwn: true };
}
