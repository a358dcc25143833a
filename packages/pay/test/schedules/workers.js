import { fork } from "node:child_process";
import { once } from "node:events";
import { startProxy } from "@x/devnet";

// Two ways to run a job: `run(job, stop)` gives its outcome, or null if the worker was stopped.
// Journal transactions are atomic, so a stop before or after some request is a stop between two steps.

/** Calls the library, and gives what can pass between processes. */
export async function runJob(library, { name, args, options }, node) {
  const result = await library[name](...args, { ...options, ...node });
  return result.ok ? { results: [result.value].flat() } : { error: result.error.toJSON() };
}

/** Counts a job's requests, and calls `halt` at the one that `stop` names. */
function stopping(gateway, stop, halt) {
  let requests = 0;
  let halted;
  return async (method, params) => {
    const isDue = stop?.atSend ? method === "eth_sendRawTransaction" : ++requests === stop?.at;
    if (isDue && halted === undefined) {
      halted = (stop.isAfter ? gateway.answer(method, params) : Promise.resolve()).then(halt);
    }
    if (halted !== undefined && (await halted) === "dead") return "reset";
    return gateway.answer(method, params);
  };
}

export function providerOf(answer) {
  return {
    async request({ method, params }) {
      const reply = await answer(method, params);
      if (reply === "reset") throw new Error("socket hang up");
      if ("error" in reply) throw Object.assign(new Error(reply.error.message), reply.error);
      return reply.result;
    },
  };
}

/**
 * Workers inside this process. A stopped one gets no further answer, so it can take no further step.
 * Some wake up later, and go on with what they believed before.
 */
export function createThreads(library, gateway) {
  const sleepers = [];
  const jobs = [];
  const dead = [];
  const ending = new AbortController();
  return {
    run(job, stop) {
      return new Promise((resolve, reject) => {
        const halt = () =>
          new Promise((wake) => {
            (stop.wakes ? sleepers : dead).push(wake);
            resolve(null);
          });
        const provider = providerOf(stopping(gateway, stop, halt));
        const outcome = runJob(library, job, { provider, signal: ending.signal });
        outcome.then(resolve, reject);
        jobs.push(outcome);
      });
    },
    wakeOne: () => sleepers.shift()?.("awake"),
    async stop() {
      ending.abort();
      for (const wake of [...sleepers, ...dead]) wake("dead");
      await Promise.all(jobs);
    },
  };
}

/** Workers that are processes, each with its own connection to the journal, and end by SIGKILL. */
export async function createProcesses(world, gateway) {
  const answers = new Map();
  const proxy = await startProxy(world.url, ({ method, params, path }) =>
    answers.get(path)(method, params),
  );
  const idle = [];
  const kill = async (child) => {
    if (child.kill("SIGKILL")) await once(child, "exit");
    return "dead";
  };
  return {
    async run(job, stop) {
      const script = new URL("./worker-process.js", import.meta.url);
      const child = idle.pop() ?? fork(script, { serialization: "advanced", execArgv: [] });
      const path = `/${answers.size}`;
      // The delay lets the kill fall anywhere, a commit included.
      const halt = stop?.wakes
        ? () => void setTimeout(() => child.kill("SIGKILL"), stop.at)
        : () => kill(child);
      answers.set(path, stopping(gateway, stop, halt));
      child.send({ job, rpcUrl: proxy.url + path });
      const outcome = await new Promise((resolve, reject) => {
        child.removeAllListeners("exit").once("message", resolve);
        child.once("exit", (code) =>
          code ? reject(new Error("A worker crashed.")) : resolve(null),
        );
      });
      if (outcome === null) return null;
      if (stop === undefined) idle.push(child);
      else await kill(child);
      return outcome;
    },
    wakeOne() {},
    async stop() {
      await Promise.all(idle.map(kill));
      await proxy.stop();
    },
  };
}
