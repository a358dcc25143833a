import { describe, expect, test } from "vitest";
import { drain, quickly, times } from "../../test/fake-node.js";
import { addressOf } from "../../test/logs.js";
import {
  amountsIn,
  answer,
  bob,
  modelChain,
  refusal,
  seeded,
  serve,
} from "../../test/model-chain.js";

const model = modelChain({ length: 1000, logsIn: (block) => (block % 50 === 7 ? 2 : 0) });
const all = amountsIn(model.chain);
const widthOf = ({ fromBlock = 0, toBlock = 0 }) => toBlock - fromBlock + 1;

/** A fetch from a node whose eth_getLogs goes through `change`. */
async function fetchThrough(change, filter = {}) {
  const calls = serve({
    "a.test": (call) =>
      call.method === "eth_getLogs"
        ? change(answer(model, call), call.params[0])
        : answer(model, call),
  });
  const seen = await quickly(() => drain({ fromBlock: 0, ...filter }, { rpcUrl: "http://a.test" }));
  return { ...seen, amounts: seen.transfers.map(({ amount }) => amount), calls };
}
const whole = { amounts: all, error: undefined };

test("a stream that Nethermind marks as truncated is asked for in parts", async () => {
  const truncate = ({ result }) =>
    result.length > 3 ? { result: result.slice(0, 3), _streamStatus: "truncated" } : { result };
  expect(await fetchThrough(truncate)).toMatchObject(whole);
});

test("invalid block range params is ridden out, and is never the filter's fault", async () => {
  const fault = refusal("invalid block range params");
  let left = 2;
  expect(await fetchThrough((reply) => (left-- > 0 ? fault : reply))).toMatchObject(whole);
  expect((await fetchThrough(() => fault)).error).toMatchObject({
    code: "rpc_error",
    resumeFrom: 0,
  });
});

describe.each([500, 503])("HTTP %i", (status) => {
  const crash = refusal("Internal error", status);

  test("for every wide range is met with narrower ones", async () => {
    expect(
      await fetchThrough((reply, query) => (widthOf(query) > 40 ? crash : reply)),
    ).toMatchObject(whole);
  });

  test("for every list of over 20 wallets is met with shorter ones, in ranges as wide", async () => {
    const { amounts, calls } = await fetchThrough(
      (reply, { topics }) => (topics.some((each) => [each].flat().length > 20) ? crash : reply),
      { account: [...times(29, addressOf), bob] },
    );
    expect(amounts).toEqual(amountsIn(model.chain, bob));
    expect(calls.length).toBeLessThan(100);
  });

  test("for everything is given up soon", async () => {
    const { error, calls } = await fetchThrough(() => crash, { to: times(500, addressOf) });
    expect(error).toMatchObject({ reason: "server_error", resumeFrom: 0 });
    expect(calls.length).toBeLessThan(45);
  });
});

describe("pruned history", () => {
  test.each([
    "pruned history unavailable",
    "history has been pruned for the requested block range",
    "height 1 is not available, lowest height is 613",
    "block not found",
  ])("fails with the lowest block, when the node says %j", async (words) => {
    const pruned = (reply, { fromBlock }) => (fromBlock < 613 ? refusal(words) : reply);
    const { amounts, error } = await fetchThrough(pruned, {
      fromBlock: undefined,
      until: "2100-01-01",
    });
    expect(amounts).toEqual([]);
    expect(error).toMatchObject({ code: "rpc_error", reason: "no_history", lowestBlock: 613 });
    expect(error.message).toContain("613");
    expect((await fetchThrough(pruned, { fromBlock: 613 })).amounts).toEqual(
      amountsIn(model.chain.slice(613)),
    );
  });

  test("on one back end of several is ridden out", async () => {
    let left = 1;
    const once = (reply) => (left-- > 0 ? refusal("pruned history unavailable") : reply);
    expect(await fetchThrough(once)).toMatchObject(whole);
  });
});

describe("null in place of a list", () => {
  const nullIfEmpty = ({ result }) => ({ result: result.length > 0 ? result : null });

  test("is empty from a node that always writes it so, even if the filter finds nothing", async () => {
    const narrow = (reply, query) =>
      widthOf(query) > 30 ? refusal("Max range: 30") : nullIfEmpty(reply);
    expect(await fetchThrough(narrow)).toMatchObject(whole);
    expect(await fetchThrough(nullIfEmpty, { to: addressOf("nobody") })).toMatchObject({
      amounts: [],
      error: undefined,
    });
  });

  test("is not empty when a gateway writes it now and then", async () => {
    for (let seed = 1; seed <= 30; seed++) {
      const random = seeded(seed);
      const { amounts, nextBlock } = await fetchThrough((reply) =>
        random() < 0.4 ? { result: null } : reply,
      );
      expect(amounts).toEqual(amountsIn(model.chain.slice(0, nextBlock)));
    }
  });

  test("is not empty when such a node stops giving logs at all", async () => {
    let left = 12;
    const fading = (reply, query) =>
      widthOf(query) > 30
        ? refusal("Max range: 30")
        : left-- > 0
          ? nullIfEmpty(reply)
          : { result: null };
    const { amounts, nextBlock, error } = await fetchThrough(fading);
    expect(error).toMatchObject({ reason: "bad_reply", resumeFrom: nextBlock });
    expect(amounts).toEqual(amountsIn(model.chain.slice(0, nextBlock)));
  });
});
