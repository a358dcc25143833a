import { id, toBeHex, ZeroAddress, zeroPadValue } from "ethers";
import { expect, test } from "vitest";
import { coinMove } from "../movement.js";
import { DEPOSIT, MINT, TRANSFER, WITHDRAWAL } from "./events.js";
import { readMoves } from "./read-moves.js";

const [A, B, WETH] = ["1", "2", "3"].map((digit) => `0x${digit.repeat(40)}`);
const [EIP_7708, SIMULATED] = [`0x${"f".repeat(39)}e`, `0x${"e".repeat(40)}`];
const log = (address, event, parties, amount) => ({
  address,
  topics: [event, ...parties.map((party) => zeroPadValue(party, 32))],
  data: toBeHex(amount, 32),
});
const read = (logs, coinMoves = []) =>
  readMoves(logs, coinMoves, { chainId: 1, wrappers: new Set([WETH]) });

test("the events' topics are the hashes of their signatures", () => {
  const signatures = ["Deposit", "Withdrawal", "Mint"].map((name) => `${name}(address,uint256)`);
  expect([DEPOSIT, WITHDRAWAL, MINT, TRANSFER]).toEqual(
    [...signatures, "Transfer(address,address,uint256)"].map(id),
  );
});

test("a wrapper that also logs a Transfer mints once", () => {
  const logs = [log(WETH, TRANSFER, [ZeroAddress, A], 5), log(WETH, DEPOSIT, [A], 5)];
  expect(read(logs).moves).toMatchObject([{ token: WETH, from: ZeroAddress, to: A, amount: 5n }]);
});

test("two wrappings in one transaction are two mints, and another contract's is none", () => {
  const logs = [log(WETH, DEPOSIT, [A], 5), log(B, DEPOSIT, [A], 6), log(WETH, DEPOSIT, [A], 5)];
  expect(read(logs).moves.map(({ amount }) => amount)).toEqual([5n, 5n]);
});

test("ether that a trace, EIP-7708 and a simulation all tell of counts once", () => {
  const payment = coinMove(A, B, 5n);
  const logs = [SIMULATED, EIP_7708].map((source) => log(source, TRANSFER, [A, B], 5));
  expect(read(logs, [payment])).toEqual({ moves: [payment], hasCoinLogs: true, brokenCount: 0 });
  expect(read([], [payment])).toEqual({ moves: [payment], hasCoinLogs: false, brokenCount: 0 });
});
