import type { Message } from "./channel.js";
import type { Fault } from "./fault.js";
import { askAwake, askCount, type Member } from "./member.js";

// Milliseconds for which one comparison of the heads is used.
const INTERVAL = 5000;
const TAGS: readonly unknown[] = ["latest", "pending", "safe", "finalized"];
const AT_HEAD = ["eth_blockNumber", "eth_estimateGas", "eth_gasPrice", "eth_maxPriorityFeePerGas"];

/** Whether the answer depends on which block the node takes for its latest. */
export function dependsOnHead({ method, params }: Message): boolean {
  return AT_HEAD.includes(method) || params.some((param) => TAGS.includes(param));
}

/** Finds the nodes of a list that still answer, but have fallen behind another. */
export class HeadCheck {
  readonly #members: readonly Member[];
  readonly #admit: (member: Member, signal?: AbortSignal) => Promise<Fault | undefined>;
  #comparison: Promise<void> | undefined;
  #comparedAt: number | undefined;

  /** `admit` gives the reason why a member may not be used: heads of two chains do not compare. */
  constructor(
    members: readonly Member[],
    admit: (member: Member, signal?: AbortSignal) => Promise<Fault | undefined>,
  ) {
    this.#members = members;
    this.#admit = admit;
  }

  /** Resolves once the heads have been compared, now or a moment ago. */
  compare(signal?: AbortSignal): Promise<void> {
    if (this.#comparedAt !== undefined && Math.abs(Date.now() - this.#comparedAt) >= INTERVAL) {
      [this.#comparison, this.#comparedAt] = [undefined, undefined];
    }
    this.#comparison ??= this.#askAll(signal);
    return this.#comparison;
  }

  /** Whether a member was last seen below a block that another has shown, even one that is down. */
  lags({ health }: Member): boolean {
    return (health.head ?? Infinity) < (this.#leader().health.head ?? 0);
  }

  /** Why a member may not say what is latest. One that lagged is asked whether it has caught up. */
  async requireCurrent(member: Member, signal?: AbortSignal): Promise<Fault | undefined> {
    const { health } = member;
    if ((health.head ?? -1) >= (this.#leader().health.head ?? -1)) return undefined;
    const fault = await this.#ask(member, signal);
    if (fault !== undefined && health.restsFor() > 0) return { ...fault, delivery: "not_sent" };
    if (!this.lags(member)) return undefined;
    const leader = this.#leader();
    const note = `it is at block ${health.head}, and ${leader.line.channel.name} has shown block ${leader.health.head}`;
    return { reason: "node_behind", delivery: "not_sent", note };
  }

  async #askAll(signal?: AbortSignal): Promise<void> {
    const ask = (member: Member, stop: AbortSignal) => this.#ask(member, stop);
    await askAwake(this.#members, ask, signal);
    // A block may have come between two answers, which should not cost a node its place in the list.
    const firstCurrent = this.#members.findIndex((member) => !this.lags(member));
    const passedOver = this.#members.slice(0, firstCurrent);
    if (passedOver.length > 0) await askAwake(passedOver, ask, signal, { hasAnswer: true });
    this.#comparedAt = Date.now();
  }

  async #ask(member: Member, signal?: AbortSignal): Promise<Fault | undefined> {
    const head =
      (await this.#admit(member, signal)) ?? (await askCount(member, "eth_blockNumber", signal));
    if (typeof head !== "number") return head;
    member.health.head = head;
    return undefined;
  }

  #leader(): Member {
    return this.#members.reduce((a, b) => ((b.health.head ?? -1) > (a.health.head ?? -1) ? b : a));
  }
}
