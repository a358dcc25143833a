// An archive node without traces, in a process of its own so that its work is not charged to a
// client. It takes the name of a chain, and sends its URL to its parent. `bench_counts` gives the
// HTTP requests and the calls since it was last asked.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { ACCOUNT, CHAINS, type Chain, TOKEN } from "./chains.js";

interface Call {
  readonly id: number;
  readonly method: string;
  readonly params: readonly never[];
}

interface Query {
  readonly fromBlock: string;
  readonly toBlock: string;
  readonly address?: string | string[];
  readonly topics: readonly (string | string[] | null)[];
}

const LATENCY = 50;
const TRANSFER = "0xddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef";
const PAYEE = `0x${"be".repeat(20)}`;
const [VALUE, GAS, PRICE] = [10n ** 17n, 21_000n, 10n ** 9n];

const chain: Chain = CHAINS[process.argv[2] as keyof typeof CHAINS];
const { head, paymentBlocks = [] } = chain;
const quantity = (value: number | bigint): string => `0x${value.toString(16)}`;
const word = (digits: string): string => `0x${digits.replace("0x", "").padStart(64, "0")}`;
const numberOf = (block: string): number => (block === "latest" ? head : Number(block));
const paidBy = (block: string): bigint =>
  BigInt(paymentBlocks.filter((each) => each <= numberOf(block)).length);

function blockOf(id: string, isFull: boolean): object | null {
  const number = numberOf(id);
  if (number > head) return null;
  const hash = word(quantity(number));
  const payment = { hash, from: ACCOUNT, to: PAYEE, value: quantity(VALUE), gas: quantity(GAS) };
  return {
    number: quantity(number),
    hash,
    timestamp: quantity(chain.timeOf(number)),
    logsBloom: `0x${(chain.transfersIn ? "ff" : "00").repeat(256)}`,
    transactions: paymentBlocks.includes(number) ? [isFull ? payment : hash] : [],
  };
}

function logsOf({ fromBlock, toBlock, address, topics }: Query): object[] {
  const allows = (choice: Query["address"] | null, value = ""): boolean =>
    choice == null || choice.includes(value);
  const logs: object[] = [];
  if (!chain.transfersIn || !allows(address, TOKEN) || !allows(topics[0], TRANSFER)) return logs;
  for (let block = Number(fromBlock); block <= Number(toBlock); block++) {
    chain.transfersIn(block).forEach(({ from, to, amount }, index) => {
      const own = [TRANSFER, word(from), word(to)];
      if (!topics.every((choice, place) => allows(choice, own[place]))) return;
      logs.push({
        address: TOKEN,
        topics: own,
        data: word(quantity(amount)),
        blockNumber: quantity(block),
        blockHash: word(quantity(block)),
        transactionHash: word(quantity(block * 1000 + index)),
        transactionIndex: quantity(index),
        logIndex: quantity(index),
      });
    });
  }
  return logs;
}

// The token answers 6 to every question, which serves for its decimals and its supply.
const METHODS: Readonly<Record<string, (...params: never[]) => unknown>> = {
  eth_chainId: () => "0x1",
  eth_blockNumber: () => quantity(head),
  eth_getBlockByNumber: blockOf,
  eth_getLogs: logsOf,
  eth_call: ({ to }: { to?: string }) => (to?.toLowerCase() === TOKEN ? word("6") : "0x"),
  eth_getCode: (address: string) => (address.toLowerCase() === TOKEN ? "0x00" : "0x"),
  eth_getBalance: (_: string, block: string) =>
    quantity(100n * VALUE - paidBy(block) * (VALUE + GAS * PRICE)),
  eth_getTransactionCount: (_: string, block: string) => quantity(paidBy(block)),
  eth_getTransactionReceipt: () => ({
    status: "0x1",
    gasUsed: quantity(GAS),
    effectiveGasPrice: quantity(PRICE),
  }),
};

let counts = { requests: 0, calls: 0 };

function answer({ id, method, params }: Call): object {
  const serve = METHODS[method];
  const missing = { code: -32601, message: `the method ${method} does not exist/is not available` };
  return { jsonrpc: "2.0", id, ...(serve ? { result: serve(...params) } : { error: missing }) };
}

const server = createServer(async (request, response) => {
  const body = (await json(request)) as Call | Call[];
  if (!Array.isArray(body) && body.method === "bench_counts") {
    response.end(JSON.stringify(counts));
    counts = { requests: 0, calls: 0 };
    return;
  }
  const due = sleep(LATENCY);
  counts.requests++;
  counts.calls += [body].flat().length;
  const text = JSON.stringify(Array.isArray(body) ? body.map(answer) : answer(body));
  await due;
  response.end(text);
});
server.keepAliveTimeout = 0;
server.listen(0, "127.0.0.1", () => {
  process.send?.(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
process.on("disconnect", () => process.exit());
