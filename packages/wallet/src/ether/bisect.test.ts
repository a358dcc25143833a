import { createTransport } from "@x/evm";
import { expect, test } from "vitest";
import { randomOf } from "../../test/world.js";
import { AccountStates } from "./account-states.js";
import { bisect } from "./bisect.js";

const ACCOUNTS = ["1", "2"].map((digit) => `0x${digit.repeat(40)}`);

/** A node on which each account's events change its balance, or spend a nonce and restore it. */
function nodeWith(events, stateFrom) {
  const provider = {
    async request({ method, params: [account, block] }) {
      if (Number(block) < stateFrom)
        throw Object.assign(new Error("missing trie node"), { code: -32000 });
      const past = events.filter(
        (event) => event.account === account && event.block <= Number(block),
      );
      const spent = past.filter(({ isSpend }) => isSpend).length;
      if (method === "eth_getCode") return "0x";
      return `0x${(method === "eth_getBalance" ? past.length - spent : spent).toString(16)}`;
    },
  };
  return createTransport({ provider, retries: 0 });
}

test.each(Array.from({ length: 40 }, (_, seed) => seed))(
  "seed %i: the findings cover the span once, newest first, and name exactly the blocks with events",
  async (seed) => {
    const random = randomOf(seed + 1);
    const [from, to] = [1 + random(50), 50 + random([5, 300, 1e7][seed % 3])];
    const stateFrom = seed % 4 === 0 ? random(to) : 0;
    const events = Array.from({ length: random(12) }, () => ({
      account: ACCOUNTS[random(2)],
      block: 1 + random(to),
      isSpend: random(2) === 0,
    }));
    const findings = [];
    const states = new AccountStates(nodeWith(events, stateFrom), Number.POSITIVE_INFINITY);
    for await (const some of bisect(states, { from, to, accounts: ACCOUNTS }, 1 + random(8)))
      findings.push(...some);

    expect(findings.map((each) => each.to)).toEqual([
      to,
      ...findings.slice(0, -1).map((each) => each.from - 1),
    ]);
    expect(findings.at(-1).from).toBe(from);
    const of = (kind) => findings.filter((each) => each.kind === kind).map((each) => each.to);
    const blocks = events
      .map(({ block }) => block)
      .filter((block) => block >= from && block > stateFrom);
    expect(of("active")).toEqual([...new Set(blocks)].sort((a, b) => b - a));
    expect(of("stateless")[0]).toBe(stateFrom >= from ? stateFrom : undefined);
  },
);
