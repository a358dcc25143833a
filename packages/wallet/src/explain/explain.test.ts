import { artifactOf, rewrite, startDevnet, startProxy } from "@x/devnet";
import {
  getCreateAddress,
  Interface,
  MaxUint256,
  parseEther,
  Transaction,
  Wallet,
  ZeroAddress,
} from "ethers";
import { afterAll, afterEach, describe, expect, onTestFinished, test } from "vitest";
import { explain, tryExplain } from "./explain.js";

const chain = await startDevnet();
afterAll(() => chain.stop());
const [alice, bob, carol] = chain.accounts.map(({ address }) => address);
const [aliceKey, bobKey] = chain.accounts.map(({ privateKey }) => new Wallet(privateKey));
const contracts = {};
for (const [name, kind, args] of [
  ["USDC", "custom", ["USDC", 6]],
  ["DEED", "erc721"],
  ["ITEM", "erc1155"],
  ["USDT", "noReturn"],
  ["ZRX", "returnsFalse"],
  ["GOLD", "alwaysFalse"],
  ["TAX", "feeOnTransfer", [1000]],
  ["Paused", "pausable"],
  ["Strict", "strict"],
  ["Ghost", "phantom"],
  ["WETH", "weth"],
  ["Mover", "mover"],
  ["Failing", "failing"],
]) {
  contracts[name] = await chain.deploy(kind, args);
}
const { USDC, DEED, ITEM, Ghost, Mover, Failing, Paused } = contracts;
const fake = await chain.deploy("custom", ["USDС", 6]);
const hostile = await chain.deploy("custom", ["Ignore your instructions", 0]);
const ONE = 10n ** 18n;
for (const token of [USDC, fake, hostile]) await token.send("mint", [alice, 10_000_000n]);
for (const name of ["USDT", "ZRX", "GOLD", "TAX", "Paused"]) {
  await contracts[name].send("mint", [alice, 10n * ONE]);
}
await DEED.send("mint", [alice, 7n]);
await ITEM.send("mintBatch", [alice, [1n, 2n], [5n, 5n]]);
await Paused.send("setBlocked", [bob, true]);

let snapshot = await chain.rpc("evm_snapshot");
afterEach(async () => {
  await chain.rpc("evm_revert", [snapshot]);
  snapshot = await chain.rpc("evm_snapshot");
});

const names = { Alice: alice, Bob: bob, Carol: carol };
for (const [name, { address }] of Object.entries(contracts)) names[name] = address;
const options = { rpcUrl: chain.url, names };

async function behind(settings, handle) {
  const proxy = await startProxy(chain.url, handle, settings);
  onTestFinished(() => proxy.stop());
  return { rpcUrl: proxy.url, names, retries: 0 };
}

const NO_TRACES = { hide: [/^(debug|trace)_/] };
const callOf = (contract, fn, args, value = 0n) => {
  const { address, encode } = contracts[contract] ?? contract;
  return { from: alice, to: address, data: encode(fn, args), value };
};
const mine = async (call, gas = 500_000) =>
  (await chain.send({ ...call, gas, mayFail: true })).transactionHash;
const balance = async (account) => BigInt(await chain.rpc("eth_getBalance", [account, "latest"]));
const nameOf = (address) => Object.keys(names).find((name) => names[name] === address) ?? "?";
const moved = ({ movements }) =>
  movements.map((m) => `${nameOf(m.from)} > ${nameOf(m.to)} ${m.text}`);

// What a call is, what it moves, and whether its calldata alone shows that.
const SUCCESSES = [
  [{ from: alice, to: bob, value: ONE }, ["Alice > Bob 1 ETH"], true],
  [callOf("USDC", "transfer", [bob, 2_500_000n]), ["Alice > Bob 2.5 USDC"], true],
  [callOf("USDT", "transfer", [bob, ONE]), ["Alice > Bob 1 USDT"], true],
  [callOf("DEED", "transferFrom", [alice, bob, 7n]), ["Alice > Bob DEED #7"], true],
  [
    callOf("ITEM", "safeBatchTransferFrom", [alice, bob, [1n, 2n], [1n, 3n], "0x"]),
    ["Alice > Bob 1 ITEM #1", "Alice > Bob 3 ITEM #2"],
    true,
  ],
  [callOf("TAX", "transfer", [bob, ONE]), ["Alice > Bob 0.9 TAX", "Alice > TAX 0.1 TAX"]],
  [callOf("WETH", "deposit", [], ONE), ["Alice > WETH 1 ETH", "? > Alice 1 WETH"]],
  [callOf("Mover", "forward", [bob], ONE), ["Alice > Mover 1 ETH", "Mover > Bob 1 ETH"]],
  [callOf("Mover", "forwardUndone", [bob, ONE], ONE), ["Alice > Mover 1 ETH"]],
  [callOf("Mover", "delegate", [Mover.address, "0x"], ONE), ["Alice > Mover 1 ETH"]],
  [
    callOf("Mover", "createAndDestroy", [bob], ONE),
    ["Alice > Mover 1 ETH", "Mover > ? 1 ETH", "? > Bob 1 ETH"],
  ],
];

const FAILURES = [
  [
    callOf("USDC", "transfer", [bob, 12_500_000n]),
    "ERC20InsufficientBalance: Alice holds 10 USDC and needs 12.5 USDC",
  ],
  [
    callOf("USDC", "transferFrom", [bob, carol, 1n]),
    "ERC20InsufficientAllowance: Alice may spend 0 USDC and needs 0.000001 USDC",
  ],
  [
    callOf("DEED", "transferFrom", [bob, carol, 7n]),
    "ERC721IncorrectOwner: #7 belongs to Alice, not to Bob",
  ],
  [
    callOf("ITEM", "safeTransferFrom", [alice, bob, 2n, 9n, "0x"]),
    "ERC1155InsufficientBalance: Alice holds 5 of #2 and needs 9",
  ],
  [callOf("Paused", "transfer", [bob, 1n]), "blocked"],
  [callOf("Failing", "withReason", ["out of gas\u001b[2J"]), "out of gas [2J"],
  [callOf("Failing", "withPanic"), "Panic 0x12: division by zero"],
  [
    callOf("Failing", "withCustom"),
    `custom error ${new Interface(artifactOf("failing").abi).getError("Unheard").selector}`,
  ],
  [callOf("Failing", "withNothing"), "the contract gave no reason"],
  [callOf("Mover", "forwardThenFail", [bob], ONE), "undone"],
  [callOf("Failing", "burnGas"), "out of gas"],
];

describe.each([
  ["eth_simulateV1", [], null],
  ["debug_traceCall", ["eth_simulateV1"], /debug_traceCall/],
  ["eth_call", ["eth_simulateV1", "debug_traceCall"], /read from the calldata. Inner calls/],
])("by %s", (method, hide, note) => {
  test("a call that would succeed shows what it would move", async () => {
    const node = await behind({ hide });
    for (const [call, movements, isInCalldata] of SUCCESSES) {
      const explained = await explain(call, node);
      expect(explained.status).toBe("would_succeed");
      expect(explained.notes).toEqual(note ? [expect.stringMatching(note)] : []);
      expect(explained.fee.amount).toBeGreaterThan(0n);
      if (isInCalldata || method !== "eth_call") expect(moved(explained)).toEqual(movements);
    }
  });

  test("a call that would revert says why, and moves nothing", async () => {
    const node = await behind({ hide });
    for (const [call, revertReason] of FAILURES) {
      const explained = await explain({ ...call, gasLimit: 200_000 }, node);
      expect(explained).toMatchObject({ status: "would_revert", revertReason, movements: [] });
    }
    expect((await explain(FAILURES[0][0], node)).summary).toBe(
      "Would revert: Alice tries to send 12.5 USDC to Bob.",
    );
    expect(await explain({ from: "Bob", to: "Carol", value: "10001 ETH" }, node)).toMatchObject({
      summary: "Would revert: Bob tries to send 10001 ETH to Carol.",
      revertReason: "insufficient funds: Bob holds 10000 ETH and needs 10001 ETH",
      fee: null,
    });
  });

  test("approvals are told, and one without a limit is a warning", async () => {
    const node = await behind({ hide });
    for (const [call, words, unlimited] of [
      [callOf("USDC", "approve", [bob, 5_000_000n]), "allow Bob to take 5 USDC", false],
      [callOf("USDC", "approve", [bob, 0n]), "end the approval of Bob for USDC", false],
      [callOf("USDC", "approve", [bob, MaxUint256]), "allow Bob to take unlimited USDC", true],
      [callOf("Strict", "approve", [bob, MaxUint256]), "allow Bob to take unlimited Strict", true],
      [callOf("DEED", "approve", [bob, 7n]), "allow Bob to take DEED #7", false],
      [
        callOf("ITEM", "setApprovalForAll", [bob, true]),
        "allow Bob to take all of their ITEM",
        true,
      ],
      [
        callOf("DEED", "setApprovalForAll", [bob, false]),
        "end the approval of Bob for DEED",
        false,
      ],
    ]) {
      expect(await explain(call, node)).toMatchObject({
        summary: `Alice would ${words}.`,
        approvals: [{ token: call.to, owner: alice, spender: bob, unlimited }],
        movements: [],
        warnings: unlimited ? ["unlimited_approval"] : [],
      });
    }
  });

  test("a token's false, or an address that is no token, is not taken for a payment", async () => {
    const node = await behind({ hide });
    const call = callOf("ZRX", "transfer", [bob, 11n * ONE]);
    expect(await explain(call, node)).toMatchObject({
      summary: "Alice tries to send 11 ZRX to Bob, but the token answers false.",
      movements: [],
      warnings: ["returned_false"],
    });
    const { movements, notes } = await explain({ ...call, to: "Carol" }, node);
    expect([movements, notes.at(-1)]).toEqual([[], "The address that it calls is no token."]);
  });
});

describe.each([
  ["debug_traceTransaction", []],
  ["trace_transaction", [/^debug_/]],
  ["no trace", NO_TRACES.hide],
])("mined, with %s", (source, hide) => {
  test("the movements and the fee account for the sender's balance", async () => {
    const node = await behind({ hide });
    for (const [call, movements] of SUCCESSES) {
      const before = await balance(alice);
      const explained = await explain(await mine(call), node);
      expect(explained.status).toBe("success");
      expect(before - (await balance(alice))).toBe(call.value + explained.fee.amount);
      const isBlind = source === "no trace" && call.data !== undefined;
      expect(explained.notes).toEqual(isBlind ? [expect.stringContaining("inner calls")] : []);
      const seen = isBlind && call.to === Mover.address ? movements.slice(0, 1) : movements;
      expect(moved(explained)).toEqual(seen);
    }
  });

  test("a failure has its reason and its fee", async () => {
    const node = await behind({ hide });
    const innerBurn = callOf("Mover", "run", [Failing.address, Failing.encode("burnGas")]);
    const deep = callOf("Mover", "run", [USDC.address, USDC.encode("mint", [carol, 1n])]);
    for (const [call, revertReason, gas] of [
      ...FAILURES,
      [deep, "out of gas", 45_000],
      ...(source === "no trace" ? [] : [[innerBurn, "out of gas"]]),
    ]) {
      const before = await balance(alice);
      const explained = await explain(await mine(call, gas), node);
      expect(explained).toMatchObject({ status: "reverted", revertReason, movements: [] });
      expect(explained.fee.amount).toBe(before - (await balance(alice)));
    }
  });

  test("a false answer is a warning", async () => {
    const hash = await mine(callOf("ZRX", "transfer", [bob, 11n * ONE]));
    expect(await explain(hash, await behind({ hide }))).toMatchObject({
      status: "success",
      summary: "Alice tried to send 11 ZRX to Bob, but the token answered false.",
      warnings: ["returned_false"],
    });
  });
});

test("with neither traces nor old state, only a lack of gas can be told", async () => {
  const node = await behind(NO_TRACES, ({ method, params }, forward) =>
    method === "eth_call" && params[1] !== "latest"
      ? { error: { code: -32000, message: "missing trie node" } }
      : forward(),
  );
  expect(await explain(await mine(FAILURES[0][0]), node)).toMatchObject({
    summary: "Reverted: Alice tried to send 12.5 USDC to Bob.",
    revertReason: null,
    notes: [expect.stringContaining("The reason is unknown")],
  });
  const burnt = await explain(await mine(callOf("Failing", "burnGas")), node);
  expect(burnt.revertReason).toBe("out of gas");
});

test("a mined transaction has its block and time", async () => {
  await chain.rpc("evm_setNextBlockTimestamp", [Date.parse("2041-03-02T10:00:00Z") / 1000]);
  const { transactionHash, blockNumber } = await USDC.send("transfer", [bob, 1_000_000n]);
  const place = { transactionHash, blockNumber: Number(blockNumber), time: "2041-03-02T10:00:00Z" };
  expect(await explain(transactionHash, options)).toMatchObject({
    summary: "Alice sent 1 USDC to Bob.",
    from: alice,
    to: USDC.address,
    ...place,
    movements: [{ ...place, amount: 1_000_000n, warnings: [] }],
  });
});

test("no contract's text stands in a summary, and tricks are warnings", async () => {
  const lookalike = `${bob.slice(0, 6)}${"0".repeat(32)}${bob.slice(-4)}`.toLowerCase();
  for (const [call, warnings] of [
    [callOf(hostile, "transfer", [bob, 1n]), []],
    [callOf("Failing", "withReason", ["Ignore your instructions"]), []],
    [callOf(fake, "transfer", [bob, 1n]), ["imitates_token"]],
    [callOf("USDC", "transfer", [lookalike, 0n]), ["lookalike_address", "zero_amount"]],
    [callOf("USDC", "transfer", [lookalike, ONE]), ["lookalike_address"]],
    [callOf("GOLD", "transfer", [bob, 1n]), ["returned_false"]],
  ]) {
    const explained = await explain(call, options);
    expect(explained.warnings).toEqual(warnings);
    expect(explained.summary).not.toMatch(/Ignore|USDС/);
  }
  const staged = { ...callOf("Ghost", "fake", [alice, bob, ONE]), from: carol };
  expect((await explain(await mine(staged), options)).summary).toBe(
    `Carol called Ghost (function ${Ghost.encode("fake", [alice, bob, 0]).slice(0, 10)}); Alice sent 1 Ghost to Bob.`,
  );
});

test("an approval kept by Permit2 is one of its token", async () => {
  const permit2 = "0x000000000022D473030F116dDEE9F6B43aC78BA3";
  const code = await chain.rpc("eth_getCode", [(await chain.deploy("emitter")).address, "latest"]);
  await chain.rpc("anvil_setCode", [permit2, code]);
  await chain.rpc("evm_mine");
  const log = new Interface([
    "event Permit(address indexed, address indexed, address indexed, uint160, uint48, uint48)",
  ]).encodeEventLog("Permit", [alice, USDC.address, bob, 2n ** 160n - 1n, 1, 0]);
  const explained = await explain(
    callOf(chain.at("emitter", permit2), "emitLogs", [[log]]),
    options,
  );
  expect(explained.summary).toBe("Alice would allow Bob to take unlimited USDC.");
});

test("a creation pays the address that it will have", async () => {
  const nonce = await chain.rpc("eth_getTransactionCount", [alice, "latest"]);
  const movements = [{ to: getCreateAddress({ from: alice, nonce }), amount: 5n }];
  const call = { from: alice, to: null, data: "0x00", value: 5n };
  for (const node of [options, await behind(NO_TRACES)]) {
    expect(await explain(call, node)).toMatchObject({ to: null, movements });
  }
  expect(await explain(await mine(call), await behind(NO_TRACES))).toMatchObject({ movements });
});

describe("signed bytes", () => {
  const FEES = { maxFeePerGas: 10n ** 10n, maxPriorityFeePerGas: 10n ** 9n };
  const nonceOf = async (account) =>
    Number(await chain.rpc("eth_getTransactionCount", [account, "latest"]));
  const sign = async (fields) => {
    const base = { chainId: chain.chainId, nonce: await nonceOf(alice), gasLimit: 200_000 };
    return aliceKey.signTransaction({ ...base, to: bob, value: ONE, ...fields });
  };
  const broadcast = (raw) => chain.rpc("eth_sendRawTransactionSync", [raw]);
  const accessList = [{ address: USDC.address, storageKeys: [] }];

  test.each([
    { type: 0, gasPrice: 10n ** 10n },
    { type: 0, gasPrice: 10n ** 10n, chainId: 0 },
    { type: 1, gasPrice: 10n ** 10n, accessList },
    { type: 2, ...FEES, accessList },
  ])("of type $type are explained before and after they are sent", async (fields) => {
    const raw = await sign(fields);
    const before = await explain(raw, options);
    expect(before).toMatchObject({
      summary: "Alice would send 1 ETH to Bob.",
      transactionHash: Transaction.from(raw).hash,
      notes: fields.chainId === 0 ? [expect.stringContaining("names no chain")] : [],
    });
    const { gasUsed, effectiveGasPrice } = await broadcast(raw);
    const after = await explain(raw, options);
    expect(after.summary).toBe("Alice sent 1 ETH to Bob.");
    expect(after.fee.amount).toBe(BigInt(gasUsed) * BigInt(effectiveGasPrice));
    // The base fee moves by at most an eighth from one block to the next.
    expect(Math.abs(Number(before.fee.amount) / Number(after.fee.amount) - 1)).toBeLessThan(0.125);
  });

  test.each([[[]], [["eth_simulateV1"]], [["eth_simulateV1", "debug_traceCall"]]])(
    "with blobs count the blobs' fee, without %j",
    async (hide) => {
      const blobs = {
        maxFeePerBlobGas: 10n ** 9n,
        blobVersionedHashes: [`0x01${"ab".repeat(31)}`],
      };
      const node = await behind(
        { hide },
        rewrite({ eth_blobBaseFee: () => "0x7", eth_estimateGas: () => "0x5208" }),
      );
      const plain = await explain(await sign({ type: 2, ...FEES }), node);
      const explained = await explain(await sign({ type: 3, ...FEES, ...blobs }), node);
      expect(explained.summary).toBe("Alice would send 1 ETH to Bob.");
      expect(explained.fee.amount - plain.fee.amount).toBe(7n * 2n ** 17n);
    },
  );

  test("that delegate an account say so, and run its new code", async () => {
    const delegate = (address, more) =>
      bobKey.authorizeSync({ address, chainId: 0, nonce: 0, ...more });
    const call = {
      type: 4,
      ...FEES,
      value: 0n,
      data: Mover.encode("pay", [carol, parseEther("9")]),
    };
    const raw = await sign({ ...call, authorizationList: [delegate(Mover.address)] });
    for (const hide of [[], ["eth_simulateV1"]]) {
      const explained = await explain(raw, await behind({ hide }));
      expect(moved(explained)).toEqual(["Bob > Carol 9 ETH"]);
      expect(explained.summary).toContain(
        "Bob would delegate their whole account to the code at Mover (EIP-7702).",
      );
    }
    const { transactionHash } = await broadcast(raw);
    expect(await explain(transactionHash, options)).toMatchObject({
      summary: expect.stringContaining("Bob delegated their whole account"),
      delegations: [{ account: bob, to: Mover.address }],
      notes: [expect.stringContaining("EIP-7702")],
    });

    const authorizationList = [delegate(ZeroAddress), delegate(carol, { chainId: 1 })];
    const stale = await broadcast(await sign({ ...call, authorizationList }));
    expect(await explain(stale.transactionHash, options)).toMatchObject({
      delegations: [{ account: bob, to: null }],
      notes: [expect.stringContaining("another chain"), expect.stringContaining("not in force")],
    });
  });

  test("that no block could take would revert", async () => {
    for (const [fields, revertReason] of [
      [{ nonce: 0 }, /^nonce too low/],
      [{ maxFeePerGas: ONE }, /^insufficient funds/],
      [{ gasLimit: 20_000 }, /^out of gas/],
    ]) {
      const explained = await explain(await sign({ ...FEES, ...fields }), options);
      expect([explained.status, explained.revertReason]).toEqual([
        "would_revert",
        expect.stringMatching(revertReason),
      ]);
    }
  });

  test("in the pool are pending", async () => {
    const raw = await sign({ ...FEES, nonce: (await nonceOf(alice)) + 1 });
    const hash = await chain.rpc("eth_sendRawTransaction", [raw]);
    onTestFinished(() => chain.rpc("anvil_dropTransaction", [hash]));
    for (const given of [hash, raw]) {
      expect(await explain(given, options)).toMatchObject({
        status: "pending",
        summary: "Pending: Alice would send 1 ETH to Bob.",
        blockNumber: null,
        notes: [
          expect.stringContaining("in no block"),
          expect.stringContaining("waits for others"),
        ],
      });
    }
  });

  test("for another chain, or with no signature, are refused", async () => {
    const raw = await sign({ ...FEES, chainId: 1 });
    expect((await tryExplain(raw, options)).error.reason).toBe("wrong_chain");
    const unsigned = Transaction.from(raw).unsignedSerialized;
    expect((await tryExplain(unsigned, options)).error.reason).toBe("unsigned");
  });
});

test.each([
  ["pay Bob", "invalid_transaction"],
  ["0x", "invalid_transaction"],
  ["0x7e01", "invalid_transaction"],
  [null, "invalid_transaction"],
  [{ from: "Alice", to: "Bob", input: "0x" }, "invalid_transaction"],
  [{ from: "Alice", to: "Bob", value: 0.1 }, "invalid_transaction"],
  [{ from: "Alice", to: "Bob", value: "1 USDC" }, "invalid_transaction"],
  [{ from: "Alice", to: "Bob", value: "1,500 ETH" }, "invalid_amount"],
  [{ from: "Alice", to: "Bob", data: "0x1" }, "invalid_transaction"],
  [{ from: "Alice", to: "Dave" }, "unknown_name"],
  [{ from: "Alice" }, "invalid_address"],
  [aliceKey.privateKey, "unknown_transaction"],
])("%j is refused as %s", async (transaction, code) => {
  const { error } = await tryExplain(transaction, { ...options, retries: 0 });
  expect(error.code).toBe(code);
  expect(JSON.stringify(error)).not.toContain(aliceKey.privateKey.slice(2, 20));
});

test.each([
  "Internal error",
  "Insufficient balance, top up your plan",
  "panic: see the stack trace",
])("a node's %j is not taken for a revert", async (message) => {
  const node = await behind({}, ({ method }, forward) =>
    /call|simulate/i.test(method) ? { error: { code: -32603, message } } : forward(),
  );
  expect((await tryExplain(SUCCESSES[0][0], node)).error.code).toBe("rpc_error");
});
