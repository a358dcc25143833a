import { isBehind, lacksHistory } from "../errors/missing-block.js";
import { isRpcFailure, isTransient, type RpcFailure } from "./failure.js";
import type { Line } from "./line.js";
import { backoff, sleep } from "./wait.js";

/** When to try again. */
export interface Patience {
  readonly retries: number;
  readonly signal: AbortSignal | undefined;
  /** Whether a failure is worth another try. With several nodes, it hears of every failure. */
  readonly retry: (failure: RpcFailure) => boolean;
}

// A node that asks for a longer wait has run out of quota, which the caller should hear of now.
const LONGEST_RETRY_AFTER = 120_000;
// So many pauses, about a second in all, let a node that only lags a little catch up.
const PAUSES_FOR_LAG = 3;

/** Whether the same request may well succeed in a moment: a passing fault, or a node that lags. */
export function mayPass(failure: RpcFailure): boolean {
  return isTransient(failure) || isBehind(failure);
}

/** Waits as long as is due after `count` failures in a row. An abort ends the wait early. */
export function pauseAfter(
  { retryAfter = 0 }: RpcFailure,
  count: number,
  signal: AbortSignal | undefined,
): Promise<void> {
  return sleep(Math.min(retryAfter, LONGEST_RETRY_AFTER) + backoff(count), signal);
}

/** The lines in the order in which to try them: as listed, then those that rest, then those that lag. */
async function inTurn(lines: readonly Line[], signal?: AbortSignal): Promise<Line[]> {
  await lines[0]?.opened?.(signal);
  const lag = (line: Line): number => (line.lags?.() ? 1 : 0);
  return lines.toSorted((a, b) => lag(a) - lag(b) || a.restsFor() - b.restsFor());
}

/** One try, on the line whose turn it is. */
export async function once<Value>(
  lines: readonly Line[],
  work: (line: Line) => Promise<Value>,
  signal: AbortSignal | undefined,
): Promise<Value> {
  return work((await inTurn(lines, signal))[0] as Line);
}

/** Tries each line in turn, and pauses between rounds, until `work` succeeds or hope is gone. */
export async function persist<Value>(
  lines: readonly Line[],
  work: (line: Line) => Promise<Value>,
  { retries, signal, retry }: Patience,
): Promise<Value> {
  let hopeful = lines;
  for (let round = 1; ; round++) {
    const failures: RpcFailure[] = [];
    const passing: RpcFailure[] = [];
    // From a node that was not asked because it lags. What any other node said tells more.
    let lag: RpcFailure | undefined;
    for (const line of await inTurn(hopeful, signal)) {
      // "Not yet" is an answer, and no reason to wait for a node that is down.
      if ((line.isDown?.() || line.restsFor() > 0) && failures.some(isBehind)) continue;
      try {
        return await work(line);
      } catch (error) {
        if (!isRpcFailure(error) || error.code === "aborted") throw error;
        if (error.reason === "node_behind" && error.delivery === "not_sent") {
          lag = error;
          continue;
        }
        const isOutOfQuota = (error.retryAfter ?? 0) > LONGEST_RETRY_AFTER;
        if (lines.length === 1 && (round > retries || isOutOfQuota)) throw error;
        const isWorthIt = retry(error);
        if (!isWorthIt && !isOfOneNode(error)) throw error;
        failures.push(error);
        if (isWorthIt && !isOutOfQuota) passing.push(error);
        else if (!isBehind(error)) hopeful = hopeful.filter((each) => each !== line);
      }
    }
    const [longest] = passing.sort((a, b) => (b.retryAfter ?? 0) - (a.retryAfter ?? 0));
    const reason = longest ?? (round <= PAUSES_FOR_LAG ? lag : undefined);
    if (reason === undefined || round > retries) {
      // An outage outranks a lack: the node that is down may have what the others do not.
      throw failures.find(isBehind) ?? longest ?? failures.find(lacksHistory) ?? failures[0] ?? lag;
    }
    await pauseAfter(reason, round, signal);
  }
}

// Asking the same node again is useless, but another may answer.
function isOfOneNode(failure: RpcFailure): boolean {
  const { reason = "", delivery } = failure;
  if (reason === "chain_mismatch") return false;
  return (
    delivery === "not_sent" ||
    ["unauthorized", "unsupported_method", "http_error"].includes(reason) ||
    isBehind(failure) ||
    lacksHistory(failure)
  );
}
