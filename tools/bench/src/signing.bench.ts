// Build, sign and encode an ERC-20 transfer. docs/benchmarks/signing.md has the method.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import {
  buildTransaction,
  encodeTransaction,
  type Hex,
  type PrivateKey,
  signTransaction,
} from "@x/signer";
import { nativeKey } from "@x/signer/native";
import { decodeRlp, encodeRlp, getAddress, getBytes, id, SigningKey, Transaction } from "ethers";
import { Transaction as MicroTransaction } from "micro-eth-signer";
import { Secp256k1, TxEnvelopeEip1559 } from "ox";
import { Engine } from "ox/wasm";
import { privateKeyToAccount } from "viem/accounts";
import { type Contender, median, printTable, race } from "./measure.js";

interface Payment {
  readonly to: Hex;
  readonly data: Hex;
  readonly nonce: number;
}

type Sign = (payment: Payment) => string | Promise<string>;

const COUNT = 100;
const WARM_UP = 1500;
const ROUNDS = 21;
const TURNS = 101;
const LOADS = 11;
const KEY = id("a key for benchmarks") as Hex;
const TOKENS = Array.from(
  { length: 20 },
  (_, i) => getAddress(id(`token ${i}`).slice(0, 42)) as Hex,
);
const [chainId, gasLimit, maxFeePerGas, maxPriorityFeePerGas] = [
  1,
  65_000n,
  30_000_000_000n,
  2_000_000_000n,
];

// Each has another token than the one before it, and a recipient, amount and nonce of its own.
function paymentsOf(round: number): Payment[] {
  return Array.from({ length: round === 0 ? WARM_UP : COUNT }, (_, index) => {
    const nonce = round * WARM_UP + index;
    const words = [
      id(`recipient ${nonce}`).slice(-40),
      (BigInt(nonce + 1) * 10n ** 15n).toString(16),
    ];
    const data: Hex = `0xa9059cbb${words.map((word) => word.padStart(64, "0")).join("")}`;
    return { to: TOKENS[index % TOKENS.length] as Hex, data, nonce };
  });
}

function ours(key: PrivateKey): Sign {
  return ({ to, data, nonce }) => {
    const unsigned = buildTransaction(to, data, {
      nonce,
      chainId,
      gasLimit,
      maxFeePerGas,
      maxPriorityFeePerGas,
    });
    return encodeTransaction(signTransaction(unsigned, key, chainId));
  };
}

const account = privateKeyToAccount(KEY);
const signingKey = new SigningKey(KEY);
const oxEngine = await Engine.engine();

const ox: Sign = ({ to, data, nonce }) => {
  const envelope = TxEnvelopeEip1559.from({
    to,
    data,
    nonce: BigInt(nonce),
    chainId,
    gas: gasLimit,
    maxFeePerGas,
    maxPriorityFeePerGas,
  });
  const payload = TxEnvelopeEip1559.getSignPayload(envelope);
  const signature = Secp256k1.sign({ payload, privateKey: KEY, extraEntropy: false });
  return TxEnvelopeEip1559.serialize(envelope, { signature });
};

const peers = {
  ethers({ to, data, nonce }) {
    const transaction = Transaction.from({
      type: 2,
      to,
      data,
      nonce,
      chainId,
      gasLimit,
      maxFeePerGas,
      maxPriorityFeePerGas,
    });
    transaction.signature = signingKey.sign(transaction.unsignedHash);
    return transaction.serialized;
  },
  viem: ({ to, data, nonce }) =>
    account.signTransaction({
      type: "eip1559",
      to,
      data,
      nonce,
      chainId,
      gas: gasLimit,
      maxFeePerGas,
      maxPriorityFeePerGas,
    }),
  "micro-eth-signer": ({ to, data, nonce }) =>
    MicroTransaction.prepare({
      to,
      data,
      value: 0n,
      nonce: BigInt(nonce),
      chainId: BigInt(chainId),
      gasLimit,
      maxFeePerGas,
      maxPriorityFeePerGas,
    })
      .signBy(KEY, false)
      .toHex(),
  ox,
} satisfies Record<string, Sign>;

const OX_WASM = "ox with its WebAssembly engine";
const NATIVE = "@x/signer with nativeKey";
const native = ours(nativeKey(KEY));
const signers: Record<string, Sign> = {
  "@x/signer": ours(KEY),
  [NATIVE]: native,
  "@x/signer with ethers' SigningKey, as in a browser": ours(signingKey),
  ...peers,
  [OX_WASM]: ox,
};

let expected: string[] | undefined;

function contender(name: string, sign: Sign): Contender {
  return (round) => {
    const payments = paymentsOf(round);
    Engine.reset();
    if (name === OX_WASM) Engine.set(oxEngine);
    return async () => {
      const raws: string[] = [];
      for (const payment of payments) {
        const raw = sign(payment);
        raws.push(typeof raw === "string" ? raw : await raw);
      }
      // The warm-up round, which is not timed, shows that all give the same bytes.
      if (round > 0) return;
      expected ??= raws;
      assert.ok(raws.join().toLowerCase() === expected.join(), `${name} gives other bytes`);
    };
  };
}

const times = await race(
  Object.fromEntries(Object.entries(signers).map(([name, sign]) => [name, contender(name, sign)])),
  ROUNDS,
);
const fastestPeer = Math.min(...Object.keys(peers).map((name) => times[name] as number));
printTable(
  ["Library", "µs each", "Per second", "Against the fastest peer as installed"],
  Object.entries(times).map(([name, time]) => [
    name,
    ((time * 1000) / COUNT).toFixed(0),
    Math.round((COUNT * 1000) / time).toLocaleString("en-US"),
    `${(fastestPeer / time).toFixed(2)}×`,
  ]),
);

// No library on libsecp256k1 can be faster than the one call that makes the signature.
const libsecp256k1: Contender = (round) => {
  const { ecdsaSign } = createRequire(import.meta.url)("secp256k1/bindings.js");
  const [key, input, output] = [getBytes(KEY), new Uint8Array(32), new Uint8Array(64)];
  const digests = paymentsOf(round).map(({ data }) => getBytes(id(data)));
  return () => {
    for (const digest of digests) {
      input.set(digest);
      ecdsaSign(input, key, {}, output);
    }
  };
};

// These are close, and a machine's speed drifts by more than their gap. So each is compared with ox
// within one turn, which lasts a few hundredths of a second.
const close = {
  [OX_WASM]: contender(OX_WASM, ox),
  [NATIVE]: contender(NATIVE, native),
  "libsecp256k1 alone, on a ready digest": libsecp256k1,
};
const turns: number[][] = [];
for (let turn = 1; turn <= TURNS; turn++) {
  const row: number[] = [];
  for (const prepare of Object.values(close)) {
    const work = prepare(turn);
    const start = performance.now();
    await work();
    row.push(performance.now() - start);
  }
  turns.push(row);
}
printTable(
  ["Side by side", "µs each", "Against ox's engine"],
  Object.keys(close).map((name, index) => [
    name,
    ((median(turns.map((row) => row[index] as number)) * 1000) / COUNT).toFixed(0),
    `${median(turns.map((row) => (row[0] as number) / (row[index] as number))).toFixed(2)}×`,
  ]),
);

// The signer writes its own RLP, so this shows what a library's encoder would cost in its place.
const signed = paymentsOf(1).map(({ to, data, nonce }) =>
  signTransaction(buildTransaction(to, data, { nonce, chainId }), KEY, chainId),
);
const lists = signed.map((each) => decodeRlp(`0x${encodeTransaction(each).slice(4)}`));
const encoding = await race(
  {
    "encodeTransaction, with its checks": () => () => signed.map((each) => encodeTransaction(each)),
    "ethers' encodeRlp, on ready fields": () => () => lists.map((list) => encodeRlp(list)),
  },
  ROUNDS,
);
printTable(
  ["Encoding alone", "µs each"],
  Object.entries(encoding).map(([name, time]) => [name, ((time * 1000) / COUNT).toFixed(1)]),
);

function timeImport(name: string): number {
  const program = `const start = performance.now(); await import("${name}"); console.log(performance.now() - start);`;
  const cwd = fileURLToPath(new URL(".", import.meta.url));
  return Number(execFileSync(process.execPath, ["--input-type=module", "-e", program], { cwd }));
}

const names = ["@x/signer", "ethers"];
const loads = Array.from({ length: LOADS }, () => names.map(timeImport));
printTable(
  ["Import in a new process", "ms"],
  names.map((name, index) => [name, median(loads.map((row) => row[index] as number)).toFixed(0)]),
);
