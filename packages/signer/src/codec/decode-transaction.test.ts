import { concat, decodeRlp, encodeRlp, getBytes, Transaction, Wallet } from "ethers";
import { expect, test } from "vitest";
import { errorOf, FROM, KEY, N, TO, word } from "../../test/support.js";
import { decodeTransaction } from "./decode-transaction.js";

const wallet = new Wallet(KEY);
const common = { chainId: 1, nonce: 7, to: TO, value: 5n, gasLimit: 21_000 };
const fees = { maxFeePerGas: 9, maxPriorityFeePerGas: 1 };
const raw = await wallet.signTransaction({ ...common, ...fees, type: 2 });
const items = decodeRlp(`0x${raw.slice(4)}`);
const wrap = (fields) => concat(["0x02", encodeRlp(fields)]);
const edit = (index, item) => wrap(items.with(index, item));
const body = raw.slice(8);
const withBody = (digits) => `0x02f8${(digits.length / 2).toString(16)}${digits}`;

test("hex of either case, and bytes, give the same transaction", () => {
  const decoded = decodeTransaction(raw);
  expect(decoded).toMatchObject({ from: FROM, to: TO, nonce: 7, hash: Transaction.from(raw).hash });
  for (const form of [
    getBytes(raw),
    `0x${raw.slice(2).toUpperCase()}`,
    withBody(body),
    edit(0, "0x01"),
  ]) {
    expect(decodeTransaction(form)).toEqual(decoded);
  }
});

test.each([
  ["a trailing byte", `${raw}00`, "trailing_bytes"],
  ["a missing byte", raw.slice(0, -2), "truncated"],
  ["only a type", "0x02", "truncated"],
  ["a length beyond any input", "0x02ffffffffffffffffff", "truncated"],
  ["a padded nonce", edit(1, "0x0007"), "non_canonical"],
  ["zero as a zero byte", edit(6, "0x00"), "non_canonical"],
  ["a padded r", edit(10, word(1)), "non_canonical"],
  ["a small byte with a header", withBody(`81${body}`), "non_canonical"],
  ["a short string with a long header", withBody(`b801${body}`), "non_canonical"],
  ["a padded length", `0x02f900${raw.slice(6)}`, "non_canonical"],
  ["a high s", edit(11, word(N - BigInt(items[11]))), "high_s"],
  ["the least high s", edit(11, word(N / 2n + 1n)), "high_s"],
  ["a parity of 27", edit(9, "0x1b"), "invalid_signature"],
  ["an r of 0", edit(10, "0x"), "invalid_signature"],
  ["an s of 0", edit(11, "0x"), "invalid_signature"],
  ["an r of the curve's order", edit(10, word(N)), "invalid_signature"],
  ["an r off the curve", edit(10, "0x05"), "invalid_signature"],
  ["no signature", wrap(items.slice(0, 9)), "unsigned_transaction"],
  ["a thirteenth field", wrap([...items, "0x"]), "malformed"],
  ["a short recipient", edit(5, TO.slice(0, -2)), "malformed"],
  ["a value of 33 bytes", edit(6, `${word(N)}00`), "malformed"],
  ["a list for data", edit(7, []), "malformed"],
  ["bytes for the access list", edit(8, "0x"), "malformed"],
  ["a short storage key", edit(8, [[TO, ["0x01"]]]), "malformed"],
  ["a third item in an entry", edit(8, [[TO, [], []]]), "malformed"],
  ["a chain id of 0", edit(0, "0x"), "invalid_field"],
  ["a nonce that a number would round", edit(1, "0x20000000000001"), "invalid_field"],
  ["a tip above the maximum fee", edit(2, "0x0a"), "invalid_field"],
  [
    "a gas limit times fee beyond 256 bits",
    edit(3, word(1n << 242n).replace("0x00", "0x")),
    "invalid_field",
  ],
  ["no bytes", "0x", "malformed"],
  ["a hash", word(2n << 248n), "malformed"],
  ["no prefix", raw.slice(2), "malformed"],
  ["no input", undefined, "malformed"],
])("%s is refused", (_, bad, reason) => {
  expect(errorOf(() => decodeTransaction(bad))).toMatchObject({ code: "decode_error", reason });
});

test.each([
  ["legacy", { type: 0, gasPrice: 1 }],
  ["EIP-2930", { type: 1, gasPrice: 1 }],
  ["EIP-4844", { type: 3, ...fees, maxFeePerBlobGas: 1, blobVersionedHashes: [word(1n << 248n)] }],
  ["EIP-7702", { type: 4, ...fees, authorizationList: [] }],
])("a %s transaction is named as unsupported", async (name, fields) => {
  const other = await wallet.signTransaction({ ...common, ...fields });
  expect(errorOf(() => decodeTransaction(other))).toMatchObject({
    reason: "unsupported_type",
    message: expect.stringContaining(name),
  });
});

test("a gas limit times fee that just fits 256 bits is read", async () => {
  const most = { gasLimit: 3, maxFeePerGas: (2n ** 256n - 1n) / 3n };
  const signed = await wallet.signTransaction({ ...common, ...fees, ...most, type: 2 });
  expect(decodeTransaction(signed).maxFeePerGas).toBe(most.maxFeePerGas);
});
