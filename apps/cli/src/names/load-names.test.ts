import { startDevnet } from "@x/devnet";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { ALICE, BOB, TOKEN } from "../../test/logs.js";
import { scratch } from "../../test/run.js";
import { loadNames } from "./load-names.js";

const chain = await startDevnet();
afterAll(chain.stop);
afterEach(() => vi.unstubAllEnvs());
const file = scratch();
const load = async (...texts) => {
  const names = texts.map((text, index) => file(`names-${index}`, text));
  return (await loadNames({ names }, { rpcUrl: chain.url })).names;
};
const tokenList = (...tokens) =>
  JSON.stringify({
    name: "A list",
    tokens: tokens.map(([symbol, address, chainId = 31337]) => ({
      chainId,
      address,
      symbol,
      decimals: 6,
    })),
  });

test.each([
  ["JSON", JSON.stringify({ Zoë: ALICE.toLowerCase(), "Bob, Jr": BOB }, null, 2)],
  ["a header", `name,address\nZoë,${ALICE}\n"Bob, Jr",${BOB}\n`],
  [
    "a title and notes",
    `Contacts\r\n\r\nNote;Address;Name\r\nx;${ALICE};Zoë\r\n;;\r\n;${BOB};Bob, Jr`,
  ],
  ["no header", `Zoë\t${ALICE}\nBob, Jr\t${BOB}`],
  ["a header in French", `Adresse;Nom\n${ALICE};Zoë\n${BOB};Bob, Jr`],
  ["Windows-1252", Buffer.from(`name;address\r\nZoë;${ALICE}\r\nBob, Jr;${BOB}\r\n`, "latin1")],
  ["UTF-16", Buffer.from(`\uFEFFname;address\nZoë;${ALICE}\nBob, Jr;${BOB}`, "utf16le")],
  ["chain ids", `address;name;chainId\n${ALICE};Zoë;31337\n${TOKEN};Zoë;1\n${BOB};Bob, Jr;`],
  ["a name that is repeated", `Zoë;${ALICE}\nBob, Jr;${BOB}\nZOË;${ALICE}`],
])("names are read from a file with %s", async (_, text) => {
  expect(await load(text)).toEqual({ Zoë: ALICE, "Bob, Jr": BOB });
});

test.each([
  [`{\n"Bob": "${BOB}",\n"Bob": "${ALICE}"}`, /line 3: "Bob" has another address at .*line 2/],
  [`name,address\nBob,${BOB}\nbob,${ALICE}`, /line 3: "bob" has another address/],
  [`name,address\nBob,${BOB.replace("C5", "c5")}`, /line 2: the address .*checksum/],
  [`name,address\nBob,${BOB.slice(0, -1)}`, /line 2: the address/],
  [`Bob,0x7099\nAlice,${ALICE}`, /line 1: the address/],
  [`name,address\n,${BOB}`, /line 2: the name is empty/],
  [`name,address\nGwei,${BOB}`, /line 2: the name is a unit's word/],
  [`name,address,address\nBob,${BOB},${ALICE}`, /line 1: two columns/],
  [`Bob,${BOB},${ALICE}`, /line 1: .*add a header/],
  [`{"people": {"Bob": "${BOB}"}}`, /line 1: the address/],
  [`["${BOB}"]`, /expected addresses by name/],
  ['{"tokens": [{"symbol": "A"}]}', /tokens\[0\]/],
  ["", /expected a JSON object/],
])("%j is refused with its place", async (text, message) => {
  await expect(load(text)).rejects.toMatchObject({
    code: "invalid_input",
    message: expect.stringMatching(message),
  });
});

test("a Token List gives this chain's symbols, and all the addresses of one that is shared", async () => {
  const list = tokenList(
    ["USDC", TOKEN],
    ["USDC", BOB, 1],
    ["SOL", "So111", 101],
    ["ETH", BOB],
    ["Twin", ALICE],
    ["TWIN", BOB],
  );
  expect(await load(list)).toEqual({ USDC: TOKEN, Twin: [ALICE, BOB] });
  expect(await load(list, `twin,${BOB}`)).toEqual({ USDC: TOKEN, twin: BOB });
});

test("a Token List's symbol cannot stand for the coin", async () => {
  const names = [file("list", tokenList(["POL", BOB, 137], ["USDC", TOKEN, 137]))];
  expect(await loadNames({ names, chainId: 137 }, undefined)).toEqual({ names: { USDC: TOKEN } });
  await expect(loadNames({ names }, undefined)).rejects.toMatchObject({ code: "usage" });
});

test("--names beats ONCHAIN_NAMES", async () => {
  vi.stubEnv("ONCHAIN_NAMES", file("usual", `Bob,${BOB}`));
  expect(await loadNames({ coin: "POL" }, undefined)).toEqual({ coin: "POL", names: { Bob: BOB } });
  expect(await load(`Alice,${ALICE}`)).toEqual({ Alice: ALICE });
});
