import { once } from "node:events";
import { readFileSync } from "node:fs";
import { getAddress } from "ethers";
import { expect, test } from "vitest";
import { ALICE, BOB, CSV_HEADER, csvRow, TOKEN, transferLog } from "../../../test/logs.js";
import { BIN, jsonLines, onchain, scratch, start } from "../../../test/run.js";

const file = scratch();
const good = JSON.stringify(transferLog(2n ** 255n));
const undecodable = JSON.stringify({ ...transferLog(1n), data: "0x" });
const DATA = process.env.ONCHAIN_TEST_DATA;

test("files and standard input give one list, as JSON Lines in a pipe", async () => {
  const csv = file("a.csv", `${CSV_HEADER}\n${csvRow(transferLog(3n))}`);
  const { code, stdout, stderr } = await onchain(["parse", csv, "-"], { input: good });
  expect([code, stderr]).toEqual([0, ""]);
  expect(jsonLines(stdout)).toMatchObject([
    { token: TOKEN, from: ALICE, to: BOB, amount: "3" },
    { amount: `${2n ** 255n}` },
  ]);
});

test.each(["csv", "json", "jsonl"])(
  "%s is what the first release wrote, byte for byte",
  async (format) => {
    const stored = (name) =>
      readFileSync(new URL(`../../../test/released-parse/${name}`, import.meta.url), "utf8");
    const { stdout } = await onchain(["parse", "--format", format], {
      input: stored("logs.jsonl"),
    });
    expect(stdout).toBe(stored(`${format}.txt`));
  },
);

test("a payment of ether is no token's transfer, and --ether keeps it", async () => {
  const source = "0xfffffffffffffffffffffffffffffffffffffffe";
  const input = JSON.stringify({ ...transferLog(9n), address: source });
  expect((await onchain(["parse"], { input })).stdout).toBe("");
  const [row] = jsonLines((await onchain(["parse", "--ether"], { input })).stdout);
  expect(row).toMatchObject({ token: getAddress(source), amount: "9" });
});

test("a time in milliseconds or microseconds is printed in seconds", async () => {
  const times = [1_683_029_999, 1_683_029_999_500, 1_683_029_999_000_000];
  const input = JSON.stringify(
    times.map((time) => ({ ...transferLog(1n), block_timestamp: time })),
  );
  const rows = jsonLines((await onchain(["parse"], { input })).stdout);
  expect(rows.map(({ blockTimestamp }) => blockTimestamp)).toEqual(times.map(() => times[0]));
});

test("undecodable transfers are counted, and --strict fails on the first", async () => {
  const input = [good, undecodable, undecodable, good].join("\n");
  const lax = await onchain(["parse"], { input });
  expect([lax.code, jsonLines(lax.stdout).length]).toEqual([0, 2]);
  expect(lax.stderr).toContain("Skipped 2 undecodable transfers");
  const strict = await onchain(["parse", "--strict"], { input });
  expect([strict.code, jsonLines(strict.stdout).length]).toEqual([1, 1]);
  expect(strict.stderr).toMatch(/^decode_error.*standard input, line 2: /);
});

test("a bad cell is named by file, line and column", async () => {
  const { address, data, topics } = transferLog(1n);
  const text = `address,data,topic0,topic1,topic2,topic3\n\n${[address, data, topics[0], "0x12", topics[2], ""]}`;
  const { code, stderr } = await onchain(["parse", file("b.csv", text)]);
  expect(code).toBe(1);
  expect(stderr).toContain(`${file("b.csv")}, line 3, column 4 (topic1): `);
});

test("a failed reply prints nothing, not even an empty array", async () => {
  const input = JSON.stringify({ error: { message: "over\n\x1b[2Jquota" } });
  const { code, stdout, stderr } = await onchain(["parse", "--format", "json"], { input });
  expect([code, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/^rpc_error: .* over \\u001b\[2Jquota\n$/);
});

test("an empty input is pointed out, and --strict fails on it", async () => {
  expect(await onchain(["parse"])).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/no logs/),
  });
  expect(await onchain(["parse", "--strict"])).toMatchObject({ code: 1 });
});

test("it prints before its input ends, and ends quietly when its reader leaves", async () => {
  const { child, ended } = start(process.execPath, [BIN, "parse"]);
  child.stdin.write(`[${good},`);
  await once(child.stdout, "data");
  await once(child.stdout.destroy(), "close");
  child.stdin.write(`${good},`);
  expect(await ended).toMatchObject({ code: 0, stderr: "" });
});

test.skipIf(!DATA)(
  "mainnet logs give Ethereum ETL's transfers (needs ONCHAIN_TEST_DATA)",
  async () => {
    const { stdout } = await onchain(["parse", `${DATA}/mainnet/logs.jsonl`]);
    const theirs = readFileSync(`${DATA}/mainnet/token-transfers.jsonl`, "utf8");
    const expected = jsonLines(theirs.replace(/"value": (\d+)/g, '"value": "$1"'));
    const ours = jsonLines(stdout).filter(({ tokenStandard }) => tokenStandard !== "erc1155");
    expect(ours.map((t) => [t.to.toLowerCase(), t.amount ?? t.tokenId, t.logIndex])).toEqual(
      expected.map((t) => [t.to_address, t.value, t.log_index]),
    );
    expect(ours).toHaveLength(291);
  },
);
