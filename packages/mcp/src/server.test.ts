import { ApiError, api, defineModule } from "@x/descripex";
import { discoverable } from "@x/discoverable";
import { describe, expect, test, vi } from "vitest";
import { connect } from "../test/connect.js";
import { openShop } from "../test/shop.js";
import { createServer } from "./index.js";

const secrets = { token: "s3cret-t0ken" };

describe.each([false, true])("with flat %s", (flat) => {
  async function open(options) {
    const { library, events } = openShop();
    return { events, ...(await connect(library, { flat, secrets, ...options })) };
  }

  test("a call converts both ways, and gets the host's secret", async () => {
    const { call, events } = await open();
    const result = await call("pay", { cents: "9007199254740992" });
    expect(result).toEqual({ isError: false, ok: true, value: "9007199254740993" });
    expect(events).toEqual([["pay", 2n ** 53n, secrets.token]]);
  });

  test("a failure is a tool error with its code and details, and no secret", async () => {
    const { call, events } = await open();
    const error = { code: "refused", message: "[secret] may not.", cents: 1 };
    expect(await call("pay", { cents: "-1" })).toEqual({ isError: true, ok: false, error });
    expect(await call("pay", { cents: "1", options: { token: "mine" } })).toMatchObject({
      isError: true,
      error: { code: "invalid_arguments", faults: [{ path: "options.token" }] },
    });
    expect(events).toEqual([]);
  });

  test("structured content is the same result as the text", async () => {
    const { reply } = await open();
    for (const [cents, ok] of [
      ["1", true],
      ["-1", false],
    ]) {
      const { content, structuredContent } = await (flat
        ? reply("shop__pay", { cents })
        : reply("call", { module: "shop", function: "pay", args: { cents } }));
      expect(structuredContent).toEqual({ ...JSON.parse(content[0].text), ok });
    }
  });

  test("a host's value reaches the function, may show, and is refused from the client", async () => {
    const params = { till: { description: "Which till", host: true, schema: { type: "string" } } };
    const where = api("Name the till.", { params, effect: "pure" }, (till) => till);
    const library = discoverable([defineModule({ name: "Shop", functions: { where } })]);
    const { call } = await connect(library, { flat, host: { till: "front" } });
    expect((await call("where", {})).value).toBe("front");
    expect((await call("where", { till: "back" })).error.code).toBe("invalid_arguments");
  });

  test("cancellation stops the work", async () => {
    const { call, events } = await open();
    const controller = new AbortController();
    const waiting = call("wait", {}, { signal: controller.signal });
    await vi.waitFor(() => expect(events).toEqual([["waiting"]]), 30_000);
    controller.abort();
    await expect(waiting).rejects.toThrow();
    await vi.waitFor(() => expect(events.at(-1)).toEqual(["stopped"]), 30_000);
  });

  test("the hook can change a call or refuse it", async () => {
    const { call, events } = await open({
      onCall({ module, name, args, secrets: names }, next) {
        if (args.cents === "0") throw new ApiError("no", `${module} ${name} ${names}`);
        if (args.cents === "1") throw new Error(secrets.token);
        return next({ cents: "5" });
      },
    });
    expect((await call("pay", { cents: "0" })).error).toEqual({
      code: "no",
      message: "Acme.Shop pay token",
    });
    const { error } = await call("pay", { cents: "1" });
    expect(error.code).toBe("internal_error");
    expect(error.message).not.toContain(secrets.token);
    await call("pay", { cents: "100" });
    expect(events).toEqual([["pay", 5n, secrets.token]]);
  });

  test("a hidden function cannot be called, by its twin either", async () => {
    const { call, events, tools } = await open({ hide: (fn) => fn.hints?.effect === "write" });
    for (const name of ["pay", "tryPay"]) {
      const refusal = await call(name, { cents: "1" }).then(
        ({ error }) => error,
        ({ data }) => data,
      );
      expect(refusal.code).toBe(flat ? "unknown_tool" : "not_allowed");
    }
    expect(events).toEqual([]);
    expect(tools.every((tool) => tool.annotations.readOnlyHint)).toBe(true);
  });
});

test("a misspelt or malformed option is refused", () => {
  const { library } = openShop();
  expect(() => createServer(library, { oncall() {} })).toThrow('Did you mean "onCall"?');
  expect(() => createServer(library, { hide: ["pay"] })).toThrow("hide must be of type function");
  expect(() => createServer(library, { pageSize: 0 })).toThrow("pageSize");
});
