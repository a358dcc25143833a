import type { Fault, Outcome } from "./fault.js";
import { HeadCheck } from "./head-check.js";
import type { Exchange, Line } from "./line.js";
import { askAwake, askCount, type Member } from "./member.js";

/** Lines that keep track of their nodes' health, and carry nothing until their chain is checked. */
export function joinLines(members: readonly Member[]): Line[] {
  const chains = new ChainCheck(members);
  const heads = new HeadCheck(members, (member, signal) => chains.admit(member, signal));
  return members.map((member) => ({
    channel: member.line.channel,
    opened: (signal) => chains.open(signal),
    compareHeads: (signal) => chains.open(signal).then(() => heads.compare(signal)),
    lags: () => heads.lags(member),
    requireCurrent: (signal) => heads.requireCurrent(member, signal),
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
    this.#opening ??= askAwake(this.#members, (member, stop) => this.#ask(member, stop), signal);
    return this.#opening;
  }

  /** Why a node may not be used, if there is a reason. One that was down is asked again now. */
  async admit(member: Member, signal?: AbortSignal): Promise<Fault | undefined> {
    await this.open(signal);
    const fault = this.#mismatch() ?? (await this.#ask(member, signal));
    return fault ?? this.#mismatch();
  }

  async #ask(member: Member, signal?: AbortSignal): Promise<Fault | undefined> {
    if (this.#ids.has(member)) return undefined;
    const asking = this.#asking.get(member) ?? this.#askOnce(member, signal);
    this.#asking.set(member, asking);
    return asking.finally(() => this.#asking.delete(member));
  }

  async #askOnce(member: Member, signal?: AbortSignal): Promise<Fault | undefined> {
    const id = await askCount(member, "eth_chainId", signal);
    if (typeof id !== "number") return id;
    this.#ids.set(member, id);
    return undefined;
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
