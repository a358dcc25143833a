import fc from "fast-check";
import { expect, test } from "vitest";
import { connect } from "../test/connect.js";
import { openShop } from "../test/shop.js";
import { Pages } from "./pages.js";

const cursorIn = ({ content }) => /\{"cursor":"(.+?)"\}/.exec(content[1]?.text ?? "")?.[1];

test("the pages of any result give it back whole, from one call", async () => {
  const { library, events } = openShop();
  const { reply } = await connect(library, { flat: true, pageSize: 100 });
  const text = fc.string({ unit: fc.constantFrom("a", '"', "😀"), maxLength: 90, size: "max" });
  const value = fc.oneof(text, fc.array(text), fc.array(fc.nat(), { maxLength: 99, size: "max" }));
  const property = fc.asyncProperty(value, async (sent) => {
    events.length = 0;
    const replies = [await reply("shop__echo", { value: sent })];
    while (cursorIn(replies.at(-1)))
      replies.push(await reply("more", { cursor: cursorIn(replies.at(-1)) }));
    const pages = replies.map(({ content }) => content[0].text);
    expect(pages.filter((page) => page.length > 100 || !page.isWellFormed())).toEqual([]);
    const got = replies[0].content[1]?.text.includes("whole items")
      ? pages.flatMap((page) => JSON.parse(page).value)
      : JSON.parse(pages.join("")).value;
    expect(got).toEqual(sent);
    expect(events).toHaveLength(1);

    const [first] = replies.map((each) => each.structuredContent);
    const parts = replies.map((each) => each.structuredContent.page);
    if (replies.length === 1) {
      expect(first.value).toEqual(sent);
      return;
    }
    expect(first).not.toHaveProperty("value");
    expect(parts.map((part) => part.cursor)).toEqual(replies.map(cursorIn));
    expect(
      first.page.items
        ? parts.flatMap((part) => part.items)
        : JSON.parse(parts.map((part) => part.text).join("")).value,
    ).toEqual(sent);
  });
  await fc.assert(property, { seed: 1 });
});

test("a long error is still an error, and starts with its code", () => {
  const reply = new Pages(100).reply({
    ok: false,
    error: { code: "bad", message: "x".repeat(500) },
  });
  expect(reply.isError).toBe(true);
  expect(reply.content[0].text).toContain('"code":"bad"');
});

test("old results make room for new ones", () => {
  const pages = new Pages(2 ** 20);
  const [first, second] = [1, 2].map(() =>
    cursorIn(pages.reply({ ok: true, value: "x".repeat(2 ** 24) })),
  );
  expect(pages.next(first).content[0].text).toContain("unknown_cursor");
  expect(pages.next(second).content[1].text).toContain("Page 2 of 17");
});
