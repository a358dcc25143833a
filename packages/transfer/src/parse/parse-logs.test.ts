import { getAddress, getBytes, id, toBeHex } from "ethers";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { addressOf, decodeWithEthers, encode, readJsonLines } from "../../test/logs.js";
import { transferTopics } from "../topics.js";
import { parseLog, parseLogs, tryParseLog, tryParseLogs } from "./parse-logs.js";

const [token, alice, bob] = ["token", "alice", "bob"].map(addressOf);
const good = { address: token, ...encode.erc20(alice, bob, 5) };
const broken = { ...good, data: "0x" };
const approval = { address: token, ...encode.approval(alice, bob, 5) };
const seeded = { seed: 20, numRuns: 500 };

const hex = (constraints) =>
  fc.uint8Array(constraints).map((bytes) => `0x${Buffer.from(bytes).toString("hex")}`);
const sized = (size) => hex({ minLength: size, maxLength: size });
const uint = fc.bigInt({ min: 0n, max: 2n ** 256n - 1n });

test("the topics are the hashes of the three events' signatures", () => {
  expect(transferTopics()).toEqual([
    id("Transfer(address,address,uint256)"),
    id("TransferSingle(address,address,address,uint256,uint256)"),
    id("TransferBatch(address,address,address,uint256[],uint256[])"),
  ]);
});

describe("the model-labelled cases", () => {
  const cases = readJsonLines(new URL("../../test/logs.jsonl", import.meta.url));
  test.each(cases)("$name", ({ log, transfers, error }) => {
    const result = tryParseLog(log);
    if (error) return expect(result.error).toMatchObject(error);
    const wire = JSON.stringify([result.value].flat(), (_, v) =>
      typeof v === "bigint" ? `${v}` : v,
    );
    expect(JSON.parse(wire)).toMatchObject(transfers);
  });
});

describe("a payment of ether (EIP-7708)", () => {
  const source = getAddress("0xfffffffffffffffffffffffffffffffffffffffe");
  const payment = { address: source.toLowerCase(), ...encode.erc20(alice, bob, 10n ** 18n) };

  test.each([source, source.toLowerCase(), getBytes(source)])("is no token's: %#", (address) => {
    const log = { ...payment, address };
    expect(parseLogs([log, good], { strict: true })).toEqual(decodeWithEthers(good));
    expect(tryParseLog(log).error).toMatchObject({
      code: "unknown_event",
      reason: "ether_transfer",
    });
  });

  test("is kept with ether: true", () => {
    const expected = decodeWithEthers(payment);
    expect(parseLogs([payment], { ether: true })).toEqual(expected);
    expect([parseLog(payment, { ether: true })]).toEqual(expected);
    expect(tryParseLog(payment, { ether: "yes" }).error.code).toBe("invalid_option");
  });

  test("leaves parseLog fit for map, which passes an index", () => {
    expect([good, good].map(parseLog)).toEqual([good, good].flatMap(decodeWithEthers));
  });
});

describe("parseLogs", () => {
  test("keeps the order, expands batches and skips other events quietly", () => {
    const batch = { address: token, ...encode.batch(alice, alice, bob, [1, 2], [7, 8]) };
    const skipped = [];
    const transfers = parseLogs([batch, approval, good], {
      onSkip: (e) => skipped.push(e),
      strict: true,
    });
    expect(transfers.map(({ amount }) => amount)).toEqual([7n, 8n, 5n]);
    expect(skipped).toEqual([]);
  });

  test("skips a log that breaks its standard, and hands onSkip the very log", () => {
    const skipped = [];
    expect(
      parseLogs([good, broken, good], { onSkip: (...args) => skipped.push(args) }),
    ).toHaveLength(2);
    expect(skipped).toMatchObject([[{ code: "decode_error", reason: "bad_data", index: 1 }, {}]]);
    expect(skipped[0][1]).toBe(broken);
  });

  test("with strict, throws instead", () => {
    const { error } = tryParseLogs([good, broken], { strict: true });
    expect(error).toMatchObject({ code: "decode_error", index: 1 });
  });

  test("always throws invalid_log, with the index and the field", () => {
    const { error } = tryParseLogs([good, approval, { ...good, address: "0x12" }]);
    expect(error.toJSON()).toEqual({
      code: "invalid_log",
      message: "logs[2].address must be 0x and 40 hex digits.",
      field: "address",
      index: 2,
    });
  });

  test("refuses what is no list, and options that are unknown or mistyped", () => {
    expect(tryParseLogs({ logs: [good] }).error.code).toBe("invalid_log");
    expect(tryParseLogs([], { strickt: true }).error.message).toContain('Did you mean "strict"?');
    expect(tryParseLogs([], { strict: "no" }).error.code).toBe("invalid_option");
    expect(tryParseLogs([], { onSkip: true }).error.code).toBe("invalid_option");
  });

  test("takes a batch too long for a spread", () => {
    const count = 150_000;
    const data = `0x${[64, 64, count].map((n) => toBeHex(n, 32).slice(2)).join("")}${"0".repeat(64 * count)}`;
    const { topics } = encode.batch(alice, alice, bob, [], []);
    expect(parseLogs([{ address: token, topics, data }])).toHaveLength(count);
  });
});

describe("properties", () => {
  const address = sized(20);
  const event = fc.oneof(
    fc.tuple(address, address, uint).map((args) => encode.erc20(...args)),
    fc.tuple(address, address, uint).map((args) => encode.erc721(...args)),
    fc.tuple(address, address, address, uint, uint).map((args) => encode.single(...args)),
    fc
      .tuple(address, address, address, fc.array(fc.tuple(uint, uint)))
      .map(([a, b, c, pairs]) =>
        encode.batch(a, b, c, ...[0, 1].map((i) => pairs.map((p) => p[i]))),
      ),
  );

  test("a well-formed log gives what ethers reads in it", () => {
    const place = fc.record({
      address,
      blockNumber: fc.nat(),
      logIndex: fc.nat(),
      blockHash: sized(32),
      transactionHash: sized(32),
    });
    fc.assert(
      fc.property(event, place, (content, rest) => {
        const log = { ...content, ...rest };
        expect([parseLog(log)].flat()).toEqual(decodeWithEthers(log));
      }),
      seeded,
    );
  });

  test("a batch with any offsets and lengths is read as ethers reads it, or is a decode_error", () => {
    const { topics } = encode.batch(alice, alice, bob, [], []);
    const small = fc.constantFrom(0, 1, 2, 3, 32, 33, 64, 96, 128, 160);
    const words = fc.array(fc.oneof({ arbitrary: small, weight: 12 }, uint), { maxLength: 9 });
    let decoded = 0;
    fc.assert(
      fc.property(words, (list) => {
        const log = {
          address: token,
          topics,
          data: `0x${list.map((n) => toBeHex(n, 32).slice(2)).join("")}`,
        };
        const { ok, value, error } = tryParseLog(log);
        if (!ok) return void expect(error.code).toBe("decode_error");
        decoded++;
        expect(value.length).toBeLessThanOrEqual(list.length);
        expect(value).toEqual(decodeWithEthers(log));
      }),
      { ...seeded, numRuns: 5000 },
    );
    expect(decoded).toBeGreaterThan(50);
  });

  test("any bytes under a transfer's topic give a transfer or a decode_error", () => {
    const topic = fc.oneof(
      sized(32),
      address.map((a) => toBeHex(a, 32)),
    );
    const data = fc.oneof(hex({ maxLength: 200 }), sized(32), sized(64), sized(0));
    fc.assert(
      fc.property(
        fc.constantFrom(...transferTopics()),
        fc.array(topic, { maxLength: 3 }),
        data,
        (first, rest, data) => {
          const log = { address: token, topics: [first, ...rest], data };
          const { ok, value, error } = tryParseLog(log);
          if (ok) expect([value].flat()).toEqual(decodeWithEthers(log));
          else expect(error.code).toBe("decode_error");
        },
      ),
      { ...seeded, numRuns: 2000 },
    );
  });

  test("any value in any field gives a transfer or one of our errors", () => {
    const field = fc.constantFrom(
      "address",
      "topics",
      "topic0",
      "data",
      "raw",
      "blockNumber",
      "blockHash",
      "logIndex",
      "index",
      "blockTimestamp",
      "removed",
    );
    const anything = fc.anything({
      withBigInt: true,
      withDate: true,
      withTypedArray: true,
      withNullPrototype: true,
      withSparseArray: true,
    });
    fc.assert(
      fc.property(field, anything, (key, value) => {
        for (const log of [value, { ...good, [key]: value }, { address: token, [key]: value }]) {
          const { error } = tryParseLog(log);
          expect([undefined, "invalid_log", "decode_error", "unknown_event"]).toContain(
            error?.code,
          );
        }
      }),
      { ...seeded, numRuns: 3000 },
    );
  });
});
