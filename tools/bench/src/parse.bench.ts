import { deepStrictEqual } from "node:assert";
import { parseLogs } from "@x/transfer";
import { Caches, Engine } from "ox";
import { Engine as WasmEngine } from "ox/wasm";
import { type Contender, printTable, race } from "./measure.js";
import { type Parser, withEthers, withOx, withViem } from "./transfer/peer-parsers.js";
import { freshEvent, mixedEvent, place } from "./transfer/sample-logs.js";

// The slow peers get shorter replies, to keep the run short.
const countFor = (name: string): number => (name === "ethers" || name === "viem" ? 1000 : 10_000);

const wasm = await WasmEngine.engine();
const parsers: Record<string, Parser> = {
  "`parseLogs`": parseLogs,
  "ox with `ox/wasm`": (logs) => Engine.with(wasm, () => withOx(logs)),
  ox: withOx,
  viem: withViem,
  ethers: withEthers,
};

// ox caches 32,768 addresses, and must evict one for each new one once that is full.
const workloads = [
  { title: "Every wallet is new", eventOf: freshEvent, isOxFull: true },
  { title: "The same, with ox's cache emptied", eventOf: freshEvent, isOxFull: false },
  { title: "A realistic mix", eventOf: mixedEvent, isOxFull: false },
];

for (const { title, eventOf, isOxFull } of workloads) {
  // No two runs share a wallet, so nobody gains from a cache that an earlier run has filled.
  let runs = 0;
  const nextReply = (count: number): string => {
    const run = `${title} ${runs++}`;
    const logs = Array.from({ length: count }, (_, i) =>
      place(eventOf(`${run} ${i}`, run), 20_000_000 + Math.floor(i / 300), i % 300),
    );
    return JSON.stringify(logs);
  };

  // It lives through the race. With no log alive, a forced collection would make V8 forget their
  // shape, and throw away every contender's compiled code.
  const sample = JSON.parse(nextReply(1000));

  if (isOxFull) withOx(JSON.parse(nextReply(17_000)));

  const contenders: Record<string, Contender> = {
    "`JSON.parse` of the reply": () => {
      const reply = nextReply(countFor("JSON"));
      return () => JSON.parse(reply);
    },
  };
  for (const [name, parse] of Object.entries(parsers)) {
    contenders[name] = () => {
      const logs = JSON.parse(nextReply(countFor(name)));
      if (!isOxFull) Caches.clear();
      return () => parse(logs);
    };
  }
  const times = await race(contenders, 11);
  for (const parse of Object.values(parsers)) deepStrictEqual(parse(sample), parseLogs(sample));
  const perLog = (name: string): number => ((times[name] as number) * 1000) / countFor(name);
  printTable(
    [title, "µs a log", "Time, as a multiple of ours"],
    Object.keys(times).map((name) => [
      name,
      perLog(name).toFixed(2),
      (perLog(name) / perLog("`parseLogs`")).toFixed(2),
    ]),
  );
}
