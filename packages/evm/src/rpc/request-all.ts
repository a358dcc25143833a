import { isAboutBatch, sizeAfter } from "../errors/batch.js";
import { isRevert } from "../errors/call.js";
import { lacksHistory } from "../errors/missing-block.js";
import { batchSizeOf, limitBatches } from "./batch-size.js";
import { isRpcFailure, isTransient, type RpcFailure } from "./failure.js";
import { mayPass } from "./persist.js";
import { nameMissingBlock, requestAtBlock } from "./request-at-block.js";
import type { Answer, Call, Transport } from "./transport.js";

/** How to send many calls. */
export interface BatchOptions {
  /** The most calls in one HTTP request. The default is 100. */
  readonly batchSize?: number | undefined;
  /** The most requests at once. The default is 8, or 32 through a provider. */
  readonly concurrency?: number | undefined;
}

interface Job<Value> {
  readonly call: Call<Value>;
  /** How often it has failed inside a batch. */
  failures: number;
  answer?: Answer<Value>;
}

// After so many failures a call goes alone, where nothing about batches can be the cause.
const ALONE = 2;
const OF_ONE_CALL = ["refused", "unsupported_method", "too_large", "truncated", "no_history"];

/**
 * Answers to many reads, in their order, in as few HTTP requests as the node allows. Each has the
 * rules of `requestAtBlock`. A failure that concerns one call is its answer; the node's own trouble
 * rejects the whole.
 */
export async function requestAll<Value = unknown>(
  node: Transport,
  calls: readonly Call<Value>[],
  { batchSize = 100, concurrency = node.mayRepeat ? 32 : 8 }: BatchOptions = {},
): Promise<Answer<Value>[]> {
  const jobs = calls.map((call): Job<Value> => ({ call, failures: 0 }));
  const sender = new Sender<Value>(node);
  for (let open = jobs; open.length > 0; open = open.filter((job) => job.answer === undefined)) {
    const queue = open.toSorted((a, b) => a.failures - b.failures);
    let next = 0;
    const work = async (): Promise<void> => {
      while (next < queue.length) {
        const first = queue[next] as Job<Value>;
        const end = next + batchSizeOf(node, batchSize);
        const batch = queue.slice(next, end).filter((job) => job.failures < ALONE);
        next += Math.max(1, batch.length);
        await (batch.length > 1 ? sender.together(batch) : sender.alone(first));
      }
    };
    try {
      await Promise.all(Array.from({ length: Math.max(1, concurrency) }, work));
    } finally {
      // After a failure, the other workers start nothing new.
      next = queue.length;
    }
  }
  return jobs.map(({ answer }) => answer as Answer<Value>);
}

/** {@link requestAll} for reads that must all succeed: their values, or the first failure thrown. */
export async function askAll<Value>(
  node: Transport,
  calls: readonly Call<Value>[],
  options?: BatchOptions,
): Promise<Value[]> {
  return (await requestAll(node, calls, options)).map((answer) => {
    if ("failure" in answer) throw answer.failure;
    return answer.value;
  });
}

// Each try answers a job, or brings it nearer to going alone, or follows the answer to another job.
class Sender<Value> {
  readonly #node: Transport;
  #answered = 0;

  constructor(node: Transport) {
    this.#node = node;
  }

  async alone(job: Job<Value>): Promise<void> {
    const { method, params, read } = job.call;
    const before = this.#answered;
    try {
      this.#settle(job, { value: await requestAtBlock(this.#node, method, params, { read }) });
    } catch (error) {
      if (!isRpcFailure(error)) throw error;
      if (this.#wasCrowdedOut(error, before)) return;
      if (!OF_ONE_CALL.includes(error.reason ?? "") && !isRevert(error)) throw error;
      this.#settle(job, { failure: error });
    }
  }

  async together(jobs: readonly Job<Value>[]): Promise<void> {
    const node = this.#node;
    const before = this.#answered;
    let faults = 0;
    const retry = (failure: RpcFailure): boolean => {
      if (!isTransient(failure) || isAboutBatch(failure)) return false;
      if (failure.delivery === "not_sent" || failure.reason === "rate_limited") return true;
      // A fault that keeps coming may be how this node turns down a batch.
      return ++faults <= node.nodes.length;
    };
    const calls = jobs.map(({ call }) => call);
    try {
      await this.#sort(jobs, await node.requestBatch(calls, retry));
    } catch (error) {
      if (!isRpcFailure(error) || error.code === "aborted") throw error;
      if (error.delivery === "not_sent") throw error;
      if (!this.#wasCrowdedOut(error, before)) limitBatches(node, sizeAfter(error, jobs.length));
    }
  }

  async #sort(
    jobs: readonly Job<Value>[],
    answers: readonly (Answer<Value> | undefined)[],
  ): Promise<void> {
    const node = this.#node;
    const hasValues = answers.some((answer) => answer !== undefined && "value" in answer);
    let taken = 0;
    let passing: RpcFailure | undefined;
    for (const [index, job] of jobs.entries()) {
      const answer = answers[index];
      if (answer === undefined || ("failure" in answer && isAboutBatch(answer.failure))) continue;
      taken++;
      if ("value" in answer || isRevert(answer.failure)) this.#settle(job, answer);
      else if (lacksHistory(answer.failure) && node.nodes.length === 1) {
        this.#settle(job, { failure: nameMissingBlock(answer.failure) });
      } else if (mayPass(answer.failure)) {
        passing = answer.failure;
        if (passing.reason !== "rate_limited" || !hasValues) job.failures++;
      } else job.failures = ALONE;
    }
    if (taken < jobs.length) limitBatches(node, taken || jobs.length >> 1);
    if (passing !== undefined && node.retries > 0) await node.pause(passing, 1);
  }

  #settle(job: Job<Value>, answer: Answer<Value>): void {
    job.answer = answer;
    this.#answered++;
  }

  // Our own other requests used up the allowance, so this one gets a later turn.
  #wasCrowdedOut({ reason }: RpcFailure, answeredBefore: number): boolean {
    return reason === "rate_limited" && this.#answered > answeredBefore;
  }
}
