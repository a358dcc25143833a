import { Worker } from "node:worker_threads";
import type { ReadOptions, TransferBatch } from "@x/log-files";
import { type Part, type PartAnswer, readInParts } from "@x/log-files/parts";
import type { ParseOptions } from "@x/onchain/transfer";
import { streamBytes } from "../../read/read-text.js";
import { type Job, type Printed, printPart, THREAD_URL } from "./thread.js";

// V8 frees a string of over 128 KiB so late that larger parts would cost much more memory.
const PART_SIZE = 2 ** 15;
// So that a thread has its next part at hand when it finishes one.
const PARTS_EACH = 5;
// A thread keeps next to nothing from one part to the next. With no limits, garbage piles up.
const HEAP_LIMITS = { maxYoungGenerationSizeMb: 12, maxOldGenerationSizeMb: 96 };

type Answer = PartAnswer<Printed> | undefined;

interface Plan {
  readonly threads: number;
  readonly job: Job;
  accepts(part: Printed): boolean;
}

/** A file's transfers in its order, most of them already printed, by this thread or by workers. */
export async function* readInThreads(
  path: string,
  options: ReadOptions & ParseOptions,
  { threads, job, accepts }: Plan,
): AsyncGenerator<TransferBatch | { readonly result: Printed }, void> {
  const workers = Array.from({ length: threads - 1 }, () => new Thread(job));
  function read(part: Part): Promise<Answer> {
    const idlest = workers.reduce((best, each) => (each.load < best.load ? each : best));
    return idlest.load < PARTS_EACH ? idlest.read(part) : Promise.resolve(printPart(part, job));
  }
  try {
    const capacity = 2 * threads * PARTS_EACH;
    yield* readInParts(streamBytes(path), options, {
      capacity,
      partSize: PART_SIZE,
      read,
      accepts,
    });
  } finally {
    await Promise.all(workers.map((thread) => thread.stop()));
  }
}

/** A worker that answers in the order asked. If it dies, the main thread reads its parts. */
class Thread {
  readonly #worker: Worker;
  readonly #waiting: ((answer: Answer) => void)[] = [];
  #isDead = false;

  constructor(parseJob: Job) {
    this.#worker = new Worker(new URL(THREAD_URL), {
      workerData: { parseJob },
      resourceLimits: HEAP_LIMITS,
    })
      .on("message", (answer: Answer) => this.#waiting.shift()?.(answer))
      .on("messageerror", () => this.#waiting.shift()?.(undefined))
      // "exit" follows, and a fault in our own code comes again when the main thread reads the part.
      .on("error", () => {})
      .on("exit", () => {
        this.#isDead = true;
        for (const resolve of this.#waiting.splice(0)) resolve(undefined);
      });
  }

  get load(): number {
    return this.#isDead ? Infinity : this.#waiting.length;
  }

  read(part: Part): Promise<Answer> {
    this.#worker.postMessage(part);
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  async stop(): Promise<void> {
    await this.#worker.terminate();
  }
}
