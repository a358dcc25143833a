import { api, defineModule } from "@x/descripex";
import { discoverable } from "@x/discoverable";
import { expect, test } from "vitest";
import { connect } from "../../test/connect.js";
import { openShop } from "../../test/shop.js";

const names = (result) => result.value.map((each) => each.name);

test.each([1, 100])("the tool list is under 2,500 bytes for %i modules of 20", async (count) => {
  const declared = (i) => api("Do it.", i === 0 ? { effect: "pure" } : {}, () => i);
  const functions = () =>
    Object.fromEntries(Array.from({ length: 20 }, (_, i) => [`f${i}`, declared(i)]));
  const modules = Array.from({ length: count }, (_, i) =>
    defineModule({ name: `M${i}`, functions: functions() }),
  );
  const { tools, use } = await connect(discoverable(modules));
  expect(tools.map((tool) => tool.name)).toEqual(["describe", "search", "call", "read", "more"]);
  expect(Buffer.byteLength(JSON.stringify({ tools }))).toBeLessThan(2500);
  expect(tools[2].annotations).toMatchObject({ readOnlyHint: false, destructiveHint: true });
  expect((await use("call", { module: `m${count - 1}`, function: "f19" })).value).toBe(19);
});

test("describe discloses three levels, and offers nothing that is the host's", async () => {
  const { use } = await connect(openShop().library);
  expect((await use("describe")).value).toMatchObject([{ shortName: "shop", functionCount: 5 }]);
  const { value: functions } = await use("describe", { module: "shop" });
  expect(functions.filter((fn) => fn.callable !== false).map((fn) => fn.name)).toEqual([
    "pay",
    "echo",
    "wait",
  ]);
  const { value: pay } = await use("describe", { module: "shop", function: "pay" });
  expect(pay.suppliedByHost).toEqual(["options.token"]);
  expect(pay.examples).toEqual([{ args: { cents: "1", options: { note: "Thanks" } } }]);
  expect(Object.keys(pay.params.options.fields)).toEqual(["note"]);
  expect(JSON.stringify(pay.params)).not.toMatch(/token|onPaid/);
});

test("search and describe leave out what is hidden, and a call says why", async () => {
  const hide = (fn) => fn.name === "pay" && "It is closed.";
  const { use, call } = await connect(openShop().library, { hide });
  expect(names(await use("search", { words: "pay for a delivery" }))).toEqual(["wait"]);
  expect(names(await use("describe", { module: "shop" }))).not.toContain("pay");
  expect((await use("describe", { module: "shop", function: "pay" })).error.code).toBe(
    "not_allowed",
  );
  expect((await call("pay", {})).error.message).toContain("It is closed.");
});

test("the hook sees only valid calls, under one name however the client spells it", async () => {
  const seen = [];
  const args = { cents: "1" };
  const onCall = ({ module, name }) => ({ ok: true, value: seen.push(`${module}.${name}`) });
  const { use } = await connect(openShop().library, { onCall });
  await use("call", { module: "SHOP", function: "tryPay", args });
  await use("call", { module: "Acme.Shop", function: "pay", args });
  await use("call", { module: "shop", function: "pay", args: { ...args, options: { token: "" } } });
  expect(seen).toEqual(["Acme.Shop.pay", "Acme.Shop.pay"]);
});

test("read is marked read-only, and takes only what is known to read", async () => {
  const guess = api("Guess.", {}, () => 4);
  const { library, events } = openShop();
  const both = discoverable([library, defineModule({ name: "Dice", functions: { guess } })]);
  const effectOf = ({ name }) => (name === "wait" ? "write" : undefined);
  const { tools, use } = await connect(both, { effectOf, secrets: { token: "t0ken" } });
  expect(tools.find(({ name }) => name === "read").annotations.readOnlyHint).toBe(true);
  for (const [module, fn, args] of [
    ["shop", "pay", { cents: "1" }],
    ["shop", "tryPay", { cents: "1" }],
    ["shop", "wait", {}],
    ["dice", "guess", {}],
  ]) {
    expect((await use("read", { module, function: fn, args })).error.code).toBe("not_allowed");
  }
  expect(events).toEqual([]);
  const echoed = await use("read", { module: "shop", function: "echo", args: { value: 3 } });
  expect(echoed.value).toBe(3);
});

test("a library with nothing to read has no read tool", async () => {
  const { tools } = await connect(openShop().library, { effectOf: () => "write" });
  expect(tools.map(({ name }) => name)).not.toContain("read");
});

test.each(["call", "read"])("%s takes args that arrive as JSON text", async (tool) => {
  const { use } = await connect(openShop().library);
  const args = '{"value":[1,"2"]}';
  expect((await use(tool, { module: "shop", function: "echo", args })).value).toEqual([1, "2"]);
});

test("a hit shows the arguments that a client gives, and none of the host's", async () => {
  const { use } = await connect(openShop().library);
  expect((await use("search", { words: "pay a supplier" })).value[0]).toMatchObject({
    signature: "pay({ cents: decimal string, options?: { note?: string } })",
    effect: "write",
  });
});

test.each([
  ["search", {}, "invalid_arguments", "words is missing"],
  ["describe", { function: "pay" }, "invalid_arguments", "needs its module"],
  ["describe", { module: "shop", function: "pya" }, "unknown_function", 'Did you mean "pay"?'],
  [
    "call",
    { module: "shop", function: "echo", args: "[1]" },
    "invalid_arguments",
    "args must be an object",
  ],
  [
    "call",
    { module: "shop", function: "echo", arguments: {} },
    "invalid_arguments",
    "arguments is unknown",
  ],
  ["call", { module: "shop", function: "watch" }, "not_callable", "listener"],
  ["more", { cursor: "made-up" }, "unknown_cursor", "cursor"],
])("%s with %j gives %s", async (tool, args, code, words) => {
  const { use } = await connect(openShop().library);
  const error = { code, message: expect.stringContaining(words) };
  expect(await use(tool, args)).toMatchObject({ isError: true, error });
});

test("args that come as text may hold no more values than a message", async () => {
  const { call } = await connect(openShop().library);
  const { error } = await call("echo", `{"value":[${"0,".repeat(250_000)}0]}`);
  expect(error.message).toContain("more than 250000 values");
});
