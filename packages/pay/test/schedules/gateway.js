import { toQuantity } from "ethers";
import { createClient } from "./client.js";

const UNKNOWN_BLOCK = { error: { code: -32000, message: "header not found" } };

// Where each method names its block.
const BLOCK_PARAM = {
  eth_getBlockByNumber: 0,
  eth_getBlockReceipts: 0,
  eth_getTransactionCount: 1,
  eth_getBalance: 1,
  eth_getCode: 1,
  eth_call: 1,
  eth_simulateV1: 1,
};

/**
 * The node as the workers see it. It takes one request at a time, and before each the adversary may
 * move. It may answer from a back end that is behind or has stalled, or lose a request or its reply.
 */
export function createGateway(world, adversary, random, count, startsStalled) {
  const rates = {
    move: random.pick([0.05, 0.1, 0.2]),
    lag: random.pick([0, 0.02, 0.1]),
    loss: random.pick([0, 0.005, 0.02]),
    stall: random.pick([0, 0, 0.01]),
  };
  const newStall = (head) => ({ head, requests: random.between(10, 60) });
  let stall = startsStalled ? newStall(adversary.start) : { requests: 0 };
  let client = createClient(world, random, count);
  const ignoresPool = random.chance(0.2);
  let isCalm = false;
  let queue = Promise.resolve();
  const inTurn = (step) => {
    const result = queue.then(step);
    queue = result.catch(() => {});
    return result;
  };

  async function forward(method, given, lag) {
    const head = Math.max(adversary.start, adversary.head() - lag);
    const params = [...given];
    const tag = params[BLOCK_PARAM[method]];
    const isCount = method === "eth_getTransactionCount";
    const pin = (number) => params.splice(BLOCK_PARAM[method], 1, toQuantity(number));
    if (tag === "finalized") pin(Math.min(head, adversary.finalized()));
    else if (tag === "pending" && isCount && (lag > 0 || ignoresPool)) pin(head);
    else if (tag === "latest" && lag > 0) pin(head);
    else if (Number(tag) > head) {
      return method.startsWith("eth_getBlock") ? { result: null } : UNKNOWN_BLOCK;
    }
    if (method === "eth_sendRawTransaction") adversary.remember(params[0], "payer");
    const { result, error } = await client(method, params, head);
    if (error !== undefined) return { error };
    const isAhead = method === "eth_getTransactionReceipt" && Number(result?.blockNumber) > head;
    return { result: isAhead ? null : result };
  }

  async function answer(method, params) {
    count("requests");
    if (isCalm) return forward(method, params, 0);
    if (random.chance(rates.move)) await adversary.move();
    if (stall.requests <= 0 && random.chance(rates.stall)) stall = newStall(adversary.head());
    const isStalled = stall.requests-- > 0;
    if (isStalled) count("stalled answers");
    const lag = isStalled
      ? Math.max(0, adversary.head() - stall.head)
      : Number(random.chance(rates.lag)) * random.between(1, 3);
    if (lag > 0) count("lagging answers");
    const isSend = method === "eth_sendRawTransaction";
    if (!random.chance(isSend ? 10 * rates.loss : rates.loss)) return forward(method, params, lag);
    count("lost requests and replies");
    // Bytes that were lost on the way may still turn up later.
    if (isSend) adversary.remember(params[0], "payer");
    if (random.chance(0.5)) await forward(method, params, lag);
    return "reset";
  }

  return {
    /** Gives `{ result }`, `{ error }` or `"reset"`. */
    answer: (method, params = []) => inTurn(() => answer(method, params)),
    inTurn,
    calmDown() {
      isCalm = true;
    },
    /** Swaps the client for an archive node without quirks. */
    useArchive() {
      client = world.ask;
    },
  };
}
