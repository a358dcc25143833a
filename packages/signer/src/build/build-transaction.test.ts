import { getBytes } from "ethers";
import { expect, test } from "vitest";
import { errorOf, FROM, TO, word } from "../../test/support.js";
import { buildTransaction, tryBuildTransaction } from "./build-transaction.js";

const BASE = { nonce: 0, chainId: 1 };
const build = (options) => buildTransaction(TO, "0x", { ...BASE, ...options });

test("the defaults are no value, 100,000 gas, 30 gwei and a tip of 2 gwei", () => {
  expect(build({ value: undefined })).toStrictEqual({
    type: 2,
    chainId: 1,
    nonce: 0,
    to: TO,
    value: 0n,
    data: "0x",
    gasLimit: 100_000n,
    maxFeePerGas: 30_000_000_000n,
    maxPriorityFeePerGas: 2_000_000_000n,
    accessList: [],
  });
});

test("the default tip never passes the maximum fee", () => {
  expect(build({ maxFeePerGas: "1 gwei" }).maxPriorityFeePerGas).toBe(1_000_000_000n);
});

test("gas floors and caps are left to the node", () => {
  expect(build({ gasLimit: 1 }).gasLimit).toBe(1n);
  expect(build({ gasLimit: 10n ** 12n }).gasLimit).toBe(10n ** 12n);
});

test.each([[TO.toLowerCase()], [`0x${TO.slice(2).toUpperCase()}`], [getBytes(TO)]])(
  "the recipient %o gets its checksum",
  (to) => {
    expect(buildTransaction(to, Uint8Array.of(0xab), BASE)).toMatchObject({ to: TO, data: "0xab" });
  },
);

test("only null creates a contract", () => {
  expect(buildTransaction(null, "0x60", BASE).to).toBeNull();
  for (const to of [undefined, ""]) {
    expect(errorOf(() => buildTransaction(to, "0x60", BASE)).message).toMatch(/only null creates/);
  }
});

test.each([
  [undefined],
  [""],
  ["0x"],
  [0],
  [TO.slice(2)],
  [TO.slice(0, -1)],
  [`${TO}\n`],
  [TO.replace("C5", "c5")],
  [new Uint8Array(19)],
  ["vitalik.eth"],
])("the recipient %o is refused, also just after a good one", (to) => {
  build({});
  expect(errorOf(() => buildTransaction(to, "0x", BASE)).code).toBe("invalid_address");
});

test.each([
  ["0xabc", /odd number/],
  ["abcd", /must start with 0x/],
  ["", /must start with 0x/],
  ["0xzz", /no hex digit/],
  [undefined, /not undefined/],
  [null, /not null/],
  [[1, 2], /not an array/],
  [BASE, /not an object/],
])("the calldata %o is refused", (calldata, message) => {
  const error = errorOf(() => buildTransaction(TO, calldata, BASE));
  expect(error).toMatchObject({
    code: "invalid_calldata",
    message: expect.stringMatching(message),
  });
});

test.each([
  [{ gas: 21_000 }, 'unknown option "gas". Did you mean "gasLimit"?'],
  [{ gasPrice: 1 }, 'Did you mean "maxFeePerGas"?'],
  [{ chain_id: 1 }, 'Did you mean "chainId"?'],
  [{ input: "0x" }, '"calldata", the second argument'],
  [{ data: "0x" }, '"calldata", the second argument'],
  [{ to: FROM }, "the first argument"],
  [{ colour: 1 }, "Use nonce, chainId, value"],
  [{ chainId: 0 }, "chainId must be at least 1"],
  [{ chainId: 2n ** 53n }, "chainId is too large"],
  [{ nonce: -1 }, "nonce must be at least 0"],
  [{ nonce: 1.5 }, "nonce must be a whole number"],
  [{ nonce: 2 ** 53 }, "nonce is beyond 2^53"],
  [{ nonce: "" }, "nonce must be a whole number"],
  [{ nonce: null }, "not null"],
  [{ nonce: Promise.resolve(1) }, "not a promise"],
  [{ nonce: "pending" }, "use prepareTransaction"],
  [{ value: null }, "value cannot be null"],
  [{ gasLimit: 0 }, "gasLimit must be at least 1"],
  [{ gasLimit: "1 gwei" }, "gasLimit must be a whole number"],
  [{ maxFeePerGas: 1, maxPriorityFeePerGas: 2 }, "is above maxFeePerGas"],
  [{ maxPriorityFeePerGas: "31 gwei" }, "is above maxFeePerGas"],
  [{ accessList: { [TO]: [] } }, "accessList must be an array"],
  [{ accessList: new Array(1) }, "accessList[0] must be an object"],
  [{ accessList: [{ address: TO }] }, "accessList[0].storageKeys must be an array"],
  [{ accessList: [{ address: TO, storageKeys: ["0x01"] }] }, "accessList[0].storageKeys[0] must"],
  [{ accessList: [{ address: TO, storagekeys: [] }] }, 'Did you mean "storageKeys"?'],
])("the option %o is refused", (options, message) => {
  const error = errorOf(() => build(options));
  expect(error).toMatchObject({
    code: "invalid_option",
    message: expect.stringContaining(message),
  });
});

test.each([[undefined], [{ nonce: 0 }], [{ chainId: 1 }]])(
  "options of %o lack something",
  (options) => {
    expect(tryBuildTransaction(TO, "0x", options)).toMatchObject({
      ok: false,
      error: { code: "missing_option" },
    });
  },
);

test("an access list keeps its order and repeats, and shares nothing with the input", () => {
  const entry = { address: TO, storageKeys: [word(2), word(1), word(2)] };
  const accessList = [{ address: FROM, storageKeys: [] }, entry, entry];
  const before = structuredClone(accessList);
  const built = build({ accessList });
  expect(built.accessList).toEqual(before);
  built.accessList[1].storageKeys.pop();
  built.accessList.pop();
  expect(accessList).toEqual(before);
});
