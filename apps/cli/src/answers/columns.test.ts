import stringWidth from "string-width";
import { expect, test } from "vitest";
import { columns } from "./columns.js";

const ADDRESS = "0x70997970C51812dc3A010C7d01b50e0d17dc79C8";
const page = (width, isFull = false) => ({ width, isFull });
const rows = (...lists) => lists.map((cells) => ({ cells }));

test("an address is shortened only when it must be, and never with --full", () => {
  const table = (page) => columns(page, ["to", "amount>"], rows([ADDRESS, "1.5"], ["李明", "20"]));
  expect(table(page(50))).toContain(`${ADDRESS}     1.5\n`);
  expect(table(page(49))).toBe(
    "to               amount\n0x709979…dc79C8     1.5\n李明               20\n",
  );
  expect(table(page(49, true)).replace(/\s/g, "")).toContain(ADDRESS);
});

test("every table fits its page, and loses no digit", () => {
  let seed = 7;
  const random = (below) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
  const digits = () =>
    Array.from({ length: 1 + random(random(5) ? 20 : 260) }, () => random(10)).join("");
  const names = [ADDRESS, "Bob", "名".repeat(30), "\u001b[2J", "a b ".repeat(15)];
  for (let round = 0; round < 60; round++) {
    const width = 60 + random(60);
    const lists = Array.from({ length: 5 }, () => [names[random(5)], digits(), names[random(5)]]);
    const text = columns(page(width), ["from", "amount>", "token"], rows(...lists));
    expect(Math.max(...text.split("\n").map((line) => stringWidth(line)))).toBeLessThanOrEqual(
      width,
    );
    expect(text).not.toContain("\u001b");
    for (const [, amount] of lists) expect(text.replace(/\s/g, "")).toContain(amount);
  }
});
