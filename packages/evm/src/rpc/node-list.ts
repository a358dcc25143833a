import { readCount } from "../hex.js";
import type { Fault, Outcome } from "./fault.js";
import type { Health } from "./health.js";
import type { Exchange, Line } from "./line.js";
import { onAbort } from "./wait.js";

/** One node of a list. */
export interface Member {
  readonly line: Line;
  readonly health: Health;
}

// How long after the first answer the other nodes may take to name their chain.
const GRACE = 2000;

/** Lines that keep track of their nodes' health, and carry nothing until their chain is checked. */
export function joinLines(members: readonly Member[]): Line[] {
  const chains = new ChainCheck(members);
  return members.map((member) => ({
    channel: member.line.channel,
    opened: (signal) => chains.open(signal),
    isDown: () => member.health.isDown(),
    restsFor: () => member.health.restsFor(),
    async run<Result>(exchange: Exchange<Result>, signal?: AbortSignal): Promise<Outcome<Result>> {
      const fault = await chains.admit(member, signal);
      // Whatever became of the check, the request itself has not left.
      if (fault !== undefined) return { fault: { ...fault, delivery: "not_sent" } };
      const outcome = await member.line.run(exchange, signal);
      if ("fault" in outcome) member.health.failed(outcome.fault);
      else member.health.answered();
      return outcome;
    },
  }));
}

class ChainCheck {
  readonly #members: readonly Member[];
  readonly #ids = new Map<Member, number>();
  readonly #asking = new Map<Member, Promise<Fault | undefined>>();
  #opening: Promise<void> | undefined;

  constructor(members: readonly Member[]) {
    this.#members = members;
  }

  /** Asks each node that is not resting for its chain, the first time. */
  open(signal?: AbortSignal): Promise<void> {
    this.#opening ??= this.#askAll(signal);
    return this.#opening;
  }

  /** Why a node may not be used, if there is a reason. One that was down is asked again now. */
  async admit(member: Member, signal?: AbortSignal): Promise<Fault | undefined> {
    await this.open(signal);
    const fault = this.#mismatch() ?? (await this.#ask(member, signal));
    return fault ?? this.#mismatch();
  }

  async #askAll(signal?: AbortSignal): Promise<void> {
    const end = new AbortController();
    const release = onAbort(signal, () => end.abort());
    let timer: ReturnType<typeof setTimeout> | undefined;
    const awake = this.#members.filter(({ health }) => health.restsFor() === 0);
    await Promise.all(
      awake.map(async (member) => {
        const fault = await this.#ask(member, end.signal);
        if (fault === undefined) timer ??= setTimeout(() => end.abort(), GRACE);
        else if (fault.reason === "aborted" && !signal?.aborted) {
          member.health.failed({ reason: "timeout" });
        }
      }),
    );
    clearTimeout(timer);
    release();
  }

  async #ask(member: Member, signal?: AbortSignal): Promise<Fault | undefined> {
    if (this.#ids.has(member)) return undefined;
    const asking = this.#asking.get(member) ?? this.#askOnce(member, signal);
    this.#asking.set(member, asking);
    return asking.finally(() => this.#asking.delete(member));
  }

  async #askOnce(member: Member, signal?: AbortSignal): Promise<Fault | undefined> {
    const message = { method: "eth_chainId", params: [] };
    const outcome = await member.line.run((channel, stop) => channel.send(message, stop), signal);
    const id = "result" in outcome ? readCount(outcome.result) : null;
    if (id !== null) {
      this.#ids.set(member, id);
      return undefined;
    }
    const fault: Fault =
      "fault" in outcome
        ? outcome.fault
        : { reason: "bad_reply", delivery: "unknown", note: "no chain id" };
    member.health.failed(fault);
    return fault;
  }

  #mismatch(): Fault | undefined {
    if (new Set(this.#ids.values()).size <= 1) return undefined;
    const note = this.#members
      .filter((member) => this.#ids.has(member))
      .map((member) => `${member.line.channel.name} is on chain ${this.#ids.get(member)}`)
      .join(", ");
    return { reason: "chain_mismatch", delivery: "not_sent", note };
  }
}
