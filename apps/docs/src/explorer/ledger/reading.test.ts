import { expect, test } from "vitest";
import { ANN, BEN, coinLog } from "../../../test/logs.js";
import { readSources } from "./reading.js";

const read = (value) =>
  readSources([{ name: "in", content: typeof value === "string" ? value : JSON.stringify(value) }]);
const log = coinLog(ANN, BEN, 7n);
const CSV = `address,topics,data,time stamp\n${log.address},"${log.topics}",${log.data},02/05/2023`;

test("counts other events, ether payments and undecodable logs, and says where the latter are", async () => {
  const other = { ...log, topics: log.topics.slice(1) };
  const ether = { ...log, address: "0xfffffffffffffffffffffffffffffffffffffffe" };
  expect(await read([other, log, { ...log, data: "0x" }, ether])).toMatchObject({
    logCount: 4,
    transfers: [{ from: ANN, to: BEN, amount: 7n }],
    otherEvents: 1,
    etherPayments: 1,
    undecodable: [expect.stringMatching(/^in, line 1, log 3: /)],
  });
});

test("a time that it would not show cannot stop it", async () => {
  expect((await read(CSV)).transfers).toMatchObject([{ amount: 7n }]);
});

test.each([
  [[log, { hello: 1 }], "in, line 1, log 2: "],
  [JSON.stringify(log).replace("{", '{"blockNumber":9007199254740993,'), "blockNumber"],
  [" \n", "empty"],
  [`${CSV}\nTotal,,,`, "in, line 3: the address"],
])("refuses what it cannot read whole: case %#", async (value, message) => {
  await expect(read(value)).rejects.toThrow(message);
});

test("a key pasted by mistake is not repeated", async () => {
  const key = "ab".repeat(32);
  for (const text of [key, `{${key}}`, `["${key}"]`, `{"privateKey":"${key}"}`]) {
    await expect(read(text)).rejects.toThrow(/^in(?!.*abab)/s);
  }
});
