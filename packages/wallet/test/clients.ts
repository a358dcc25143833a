// What real clients do where anvil does not, as handlers for `nodeOf`'s `quirk`.
const STATE = /^eth_(getBalance|getTransactionCount|getCode|call)$/;
const EMPTY = { result: [] };

/** HyperEVM's public node answers every question about state from its latest block. */
export const ignoringBlocks =
  (methods = STATE) =>
  ({ method, params }, forward) =>
    forward(methods.test(method) ? { params: params.with(1, "latest") } : {});

/** Besu with the state of block `first` and later ones, after its BlockchainQueries.java and TraceFilter.java. */
export const besu =
  (first) =>
  ({ method, params }, forward) => {
    if (STATE.test(method) && Number(params[1]) < first) {
      if (method === "eth_call") return { error: { code: -32603, message: "Internal error" } };
      return { result: method === "eth_getTransactionCount" ? "0x0" : null };
    }
    // A block is traced on the state of its parent.
    if (Number(params[0]?.fromBlock ?? params[0]) <= first) {
      if (method.startsWith("trace_")) return EMPTY;
      if (method.startsWith("debug_")) return { result: null };
    }
    return forward();
  };

/** geth finds a transaction by its hash only from block `first` on. */
export const indexedFrom =
  (first, otherwise = { result: null }) =>
  async ({ method }, forward) => {
    const reply = await forward();
    const isByHash = /^eth_getTransaction(Receipt|ByHash)$/.test(method);
    return isByHash && Number(reply.result?.blockNumber) < first ? otherwise : reply;
  };

/** Erigon's `trace_filter` gives nothing at all for a range that ends after block `last`. */
export const filteringUpTo =
  (last) =>
  ({ method, params }, forward) =>
    method === "trace_filter" && Number(params[0].toBlock) > last ? EMPTY : forward();

/** A `trace_filter` that passes over the blocks before `first` without a word. */
export const filteringFrom =
  (first) =>
  async ({ method }, forward) => {
    const reply = await forward();
    if (method !== "trace_filter" || !reply.result) return reply;
    return { result: reply.result.filter(({ blockNumber }) => blockNumber >= first) };
  };
