import { encodeFunctionData, parseAbi } from "viem";
import { expect, test } from "vitest";
import { BOB } from "../../test/logs.js";
import { encodeCall } from "./encode-call.js";

const MAX = 2n ** 256n - 1n;

test.each([
  ["transfer(address to, uint256 amount)", [BOB, `${MAX}`], [BOB, MAX]],
  ["set(bool,bool)", ["false", "true"], [false, true]],
  [
    "f(int8,uint,bytes2,bytes,string)",
    ["-128", "0xff", "0xabcd", "0x", "[1]"],
    [-128, 255n, "0xabcd", "0x", "[1]"],
  ],
  ["f(uint256[],address[1])", [`[${MAX}, "2"]`, `[${BOB}]`], [[MAX, 2n], [BOB]]],
  ["f((string,bool)[])", ['[["a \\"1\\" 2", false]]'], [[['a "1" 2', false]]]],
  ["deposit()", [], []],
])("%s is encoded as viem does it", (signature, typed, args) => {
  const abi = parseAbi([`function ${signature}`]);
  expect(encodeCall(signature, typed)).toBe(encodeFunctionData({ abi, args }));
});

test.each([
  ["f(bool)", "no", "true or false"],
  ["f(uint256)", " ", "whole number"],
  ["f(uint256)", "1.5", "base units"],
  ["f(uint256[])", "[1e18]", "whole number"],
  ["f(uint8)", "256", "range of uint8"],
  ["f(uint8)", "-1", "range of uint8"],
  ["f(address)", BOB.replace("C5", "c5"), "checksum"],
  ["f(bytes4)", "0xabcd", "8 hex digits"],
  ["f(uint8[2])", "[1]", "list of 2"],
  ["f(uint8[])", "1,2", "JSON array"],
  ["f(uint8,uint8)", "1", "takes 2 arguments, but got 1"],
  ["ether", "1", "needs quotes"],
])("%s refuses %j", (signature, typed, message) => {
  expect(() => encodeCall(signature, [typed])).toThrow(message);
});
