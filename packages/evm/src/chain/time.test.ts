import { expect, test } from "vitest";
import { looksLikeTime, readTime } from "../index.js";

const read = (value) => readTime(value, (problem) => new Error(`since ${problem}`));

// The seconds are those of GNU date: date -u -d TEXT +%s
test.each([
  ["2024-03-01T00:00:00Z", 1709251200],
  ["2024-03-01T14:30", 1709303400],
  ["2024-03-01 14:30:15", 1709303415],
  ["2024-03-01T14:30:15.250Z", 1709303415.25],
  ["2024-03-01T14:30:00+05:30", 1709283600],
  ["2024-03-01T14:30:00-0800", 1709332200],
  [new Date(1709303415250), 1709303415.25],
])("%o is an instant", (value, seconds) => {
  expect(read(value)).toEqual({ start: seconds, end: seconds, isDate: false });
  expect(looksLikeTime(value)).toBe(true);
});

test.each([
  ["2024-02-29", 1709164800, 1709251200],
  ["2024-02-29+02:00", 1709157600, 1709244000],
])("%s is a whole day", (value, start, end) => {
  expect(read(value)).toEqual({ start, end, isDate: true });
});

test("a long fraction does not reach the next second", () => {
  expect(Math.floor(read("2024-03-01T00:00:00.999999999Z").start)).toBe(1709251200);
});

test.each([
  ...["2023-02-29", "2024-13-01", "2024-03-01T24:00", "2024-03-01T12:60", "2024-03-01T12:00+25:00"],
  ...["2024-3-1", "2024-03", "03/01/2024", "yesterday", "", 1709251200, null, new Date(Number.NaN)],
])("%o is refused", (value) => {
  expect(() => read(value)).toThrow(/^since /);
});

test.each(["latest", "2024", "0x10", 2024])("%o is not meant as a time", (value) => {
  expect(looksLikeTime(value)).toBe(false);
});
