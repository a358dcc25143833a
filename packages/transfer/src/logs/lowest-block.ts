import { diagnose, isRpcFailure } from "@x/evm";
import { type Query, shortest } from "../filter/query.js";
import { readHead } from "../nodes/headers.js";
import type { Node } from "../nodes/node.js";
import { getLogs, ifAnswered } from "./get-logs.js";

// Some back ends may not have the very newest blocks yet.
const LAG = 8;

/**
 * The lowest block from `from` on whose logs a node serves, or `undefined` if that cannot be told.
 * It is asked for logs, since many nodes keep the headers of the blocks that they prune.
 */
export function findLowestBlock(
  node: Node,
  query: Query,
  from: number,
): Promise<number | undefined> {
  async function serves(block: number): Promise<boolean> {
    try {
      await getLogs(node, shortest(query), { from: block, to: block }, { waitsForBlock: false });
      return true;
    } catch (error) {
      const diagnosis = isRpcFailure(error) ? diagnose(error) : undefined;
      if (diagnosis === "no_history" || diagnosis === "node_behind") return false;
      throw error;
    }
  }

  async function bisect(): Promise<number | undefined> {
    if (await serves(from)) return from;
    const head = await readHead(node);
    let [lacking, served] = [from, Math.max(from + 1, head - LAG)];
    if (!(await serves(served))) [lacking, served] = [served, head];
    if (served === head && !(await serves(head))) return undefined;
    while (served - lacking > 1) {
      const middle = Math.floor((lacking + served) / 2);
      if (await serves(middle)) served = middle;
      else lacking = middle;
    }
    return served;
  }

  return ifAnswered(bisect());
}
