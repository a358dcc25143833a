// Handlers for `stage.through`, each of which imitates one client by its source.

/** A node's refusal, for a provider to throw. */
export const refusal = (message, code = -32000) => Object.assign(new Error(message), { code });

// Where each method names the block whose state it reads.
export const STATE_PARAM = {
  eth_getTransactionCount: 1,
  eth_getBalance: 1,
  eth_getCode: 1,
  eth_call: 1,
  eth_simulateV1: 1,
  eth_estimateGas: 1,
};

/** What Besu answers where it has no state: BlockchainQueries.java. */
export function besuWithoutState(method) {
  if (method === "eth_getTransactionCount") return { result: "0x0" };
  if (method === "eth_getBalance" || method === "eth_getCode") return { result: null };
  return { error: { code: -32000, message: "World state unavailable" } };
}

/** Besu, which keeps the state of its last `kept` blocks. */
export const besu = (stage, kept) => async (method, params, forward) => {
  const block = Number(params[STATE_PARAM[method]]);
  if (!(block <= Number(await stage.rpc("eth_blockNumber")) - kept)) return forward();
  const { result, error } = besuWithoutState(method);
  if (error !== undefined) throw refusal(error.message);
  return result;
};

/** HyperEVM's public node, which answers every question of state from its latest block. */
export const latestOnly = (stage) => (method, params, forward) => {
  const index = STATE_PARAM[method];
  if (!/^0x/.test(params[index] ?? "")) return forward();
  return stage.forward(method, params.with(index, "latest"));
};

/** A node that stopped at a block. It still passes transactions on. */
export const stalledAt = (stage, head) => async (method, params, forward) => {
  const pinned = `0x${head.toString(16)}`;
  if (method === "eth_blockNumber") return pinned;
  if (method === "eth_getTransactionReceipt") {
    const receipt = await forward();
    return Number(receipt?.blockNumber) <= head ? receipt : null;
  }
  const index = method === "eth_getBlockByNumber" ? 0 : STATE_PARAM[method];
  if (index === undefined) return forward();
  const block = params[index] ?? "latest";
  if (block === "finalized") return stage.forward(method, ["0x0", false]);
  if (Number(block) <= head) return forward();
  if (!/^0x/.test(block)) return stage.forward(method, params.toSpliced(index, 1, pinned));
  if (index === 0) return null;
  throw refusal("header not found");
};

/** A node without some methods, and without state overrides if those are among them. */
export const without =
  (missing, handle = (_method, _params, forward) => forward()) =>
  (method, params, forward) => {
    if (missing.includes(method)) throw refusal(`the method ${method} does not exist`, -32601);
    if (method === "eth_call" && params[2] !== undefined && missing.includes("overrides")) {
      throw refusal("too many arguments, want at most 2", -32602);
    }
    return handle(method, params, forward);
  };
