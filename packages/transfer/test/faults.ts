import { quantity } from "./logs.js";

const refusal = (message, status = 200) => ({ status, error: { code: -32005, message } });

/** Faults that may hit any request and are gone at the next try. Each gets the true reply. */
export const PASSING = {
  "HTTP 429": () => ({ status: 429, body: "Too Many Requests" }),
  "a rate limit in words": () => refusal("request rate exceeded"),
  "HTTP 500": () => ({ status: 500, body: "" }),
  "an HTML page with HTTP 502": () => ({ status: 502, body: "<html>Bad Gateway</html>" }),
  "an HTML page with HTTP 200": () => ({ body: "<html>Just a moment</html>" }),
  "HTTP 504": () => ({ status: 504, body: "<html>Gateway Timeout</html>" }),
  "a reset": () => "reset",
  "a body that is cut off": (reply) => ({ ...reply, broken: "cut" }),
  "a body that ends early": (reply) => ({ ...reply, broken: "short" }),
  "a null result": () => ({ result: null }),
  "a result of another shape": () => ({ result: { logs: [] } }),
  "a node that is behind": () => refusal("block range extends beyond current head block"),
  "an unknown refusal": () => refusal("internal error"),
};

/** Faults that only `timeout` ends. */
export const SILENT = {
  silence: () => "hang",
  "a body that stalls": (reply) => ({ ...reply, broken: "stall" }),
};

const widthOf = ({ fromBlock = 0, toBlock = 0 }) => toBlock - fromBlock + 1;

/** Ways in which a provider always treats eth_getLogs. Each gets the true logs and the query. */
export const HABITS = {
  "states a block limit": (logs, query) =>
    widthOf(query) > 70 ? refusal("exceed maximum block range 70") : { result: logs },
  "hints at a range, with HTTP 400": (logs, query) => {
    const range = `[${query.fromBlock}, ${quantity(Number(query.fromBlock) + 59)}]`;
    return widthOf(query) > 60
      ? refusal(`this block range should work: ${range}`, 400)
      : { result: logs };
  },
  "limits results, with HTTP 413": (logs) =>
    logs.length > 8 ? refusal("query exceeds max results 8", 413) : { result: logs },
  "limits blocks, with HTTP 503": (logs, query) =>
    widthOf(query) > 50 ? refusal("block range is too wide", 503) : { result: logs },
  "refuses even one block with two logs": (logs) =>
    new Set(logs.map((log) => log.blockNumber)).size < logs.length
      ? refusal("backend response too large")
      : { result: logs },
  "takes two addresses at most": (logs, query) =>
    [query.address, ...query.topics.slice(1)].some((list) => [list].flat().length > 2)
      ? refusal("exceed max addresses or topics per search position")
      : { result: logs },
  "repeats logs and reverses them": (logs) => ({ result: [...logs, ...logs.slice(1)].reverse() }),
  "adds removed logs": (logs) => ({
    result: [
      ...logs,
      ...logs.map((log) => ({ ...log, blockHash: log.transactionHash, removed: true })),
    ],
  }),
};

/** What a node some blocks behind `head` says: nothing of newer blocks, unless asked by hash. */
export function lagging(logs, query, head) {
  const seen = logs.filter((log) => Number(log.blockNumber) <= head - 6);
  return query.blockHash && seen.length < logs.length ? refusal("unknown block") : { result: seen };
}

/** A refusal that no retry cures. */
export const BAD_KEY = refusal("invalid api key", 401);
