import { Transaction } from "ethers/transaction";
import { besuWithoutState, STATE_PARAM } from "../clients.js";

const refusal = (message, code = -32000) => ({ error: { code, message } });

/**
 * What a schedule's node does unlike anvil, each by the source of a real client. Gives a function
 * that answers a request whose tags are resolved, where `head` is the node's latest block.
 */
export function createClient(world, random, count) {
  const quirks = {
    keptStates: random.chance(0.3) ? random.between(2, 5) : Infinity,
    hasLatestStateOnly: random.chance(0.1),
    indexedBlocks: random.chance(0.2) ? random.between(0, 3) : Infinity,
    hasTrailingLogs: random.chance(0.2),
    lacksSimulation: random.chance(0.25),
    // Above what a transfer needs, and below that with our margin.
    gasCap: random.chance(0.15) ? 70_000n : null,
    refusals: random.pick([0, 0, 0.02]),
  };

  return async (method, params, head) => {
    const met = (quirk, reply) => {
      count(`client: ${quirk}`);
      return reply;
    };
    const index = STATE_PARAM[method];
    const block = Number(params[index]);
    if (random.chance(quirks.refusals)) {
      const isSend = method === "eth_sendRawTransaction";
      const words = isSend ? "address already reserved" : "insufficient credits, top up your plan";
      return met("passing refusals", refusal(words));
    }
    if (quirks.hasLatestStateOnly && block < head) {
      const latest = params.with(index, `0x${head.toString(16)}`);
      return met("latest state for an old block", await world.ask(method, latest));
    }
    if (block <= head - quirks.keptStates) return met("Besu's horizon", besuWithoutState(method));
    if (quirks.lacksSimulation && /^(eth_simulateV1|debug_)/.test(method)) {
      return met("no simulation", refusal("Method not found", -32601));
    }
    if (quirks.hasTrailingLogs && method === "eth_getLogs") return met("no logs", { result: [] });
    if (method === "eth_sendRawTransaction" && quirks.gasCap !== null) {
      if (Transaction.from(params[0]).gasLimit > quirks.gasCap) {
        return met("gas above a cap", refusal("transaction gas limit too high"));
      }
    }
    const reply = await world.ask(method, params);
    const age = head - Number(reply.result?.blockNumber);
    const isDropped = method === "eth_getTransactionReceipt" && age >= quirks.indexedBlocks;
    return isDropped ? met("receipts out of the index", { result: null }) : reply;
  };
}
