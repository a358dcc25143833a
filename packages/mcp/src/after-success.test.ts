// An agent repeats a write that looks failed, so nothing that follows a success may look so.
import { Client } from "@modelcontextprotocol/client";
import { Client as Client1 } from "@modelcontextprotocol/sdk/client/index.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { ApiError, api, defineModule } from "@x/descripex";
import { discoverable } from "@x/discoverable";
import { describe, expect, test } from "vitest";
import { createServer } from "./index.js";

const withWarning = (words) => ({ ok: true, value: null, warning: expect.stringContaining(words) });

describe.each([
  ["SDK 1", Client1],
  ["SDK 2", Client],
])("to a client of %s", (_name, SomeClient) => {
  /** Calls `body` through a flat server, and gives the result in the reply's text. */
  async function resultOf(body, declaration = {}, options = {}, args = {}) {
    const run = api("Run.", { effect: "write", ...declaration }, body);
    const library = discoverable([defineModule({ name: "Shop", functions: { run } })]);
    const [ours, theirs] = InMemoryTransport.createLinkedPair();
    await createServer(library, { flat: true, ...options }).connect(ours);
    const client = new SomeClient({ name: "test", version: "1" });
    await client.connect(theirs);
    await client.listTools();
    const { content, isError = false } = await client.callTool({
      name: "shop__run",
      arguments: args,
    });
    const result = JSON.parse(content[0].text);
    expect(isError).toBe(!result.ok);
    return result;
  }

  const pair = (type) => ({ type: "array", prefixItems: [{ type }] });
  test.for([
    [{ type: "string", pattern: "^a\\-b$" }, "a-b"],
    [{ type: "string", pattern: "(" }, "a"],
    [
      { patternProperties: { "^a\\-": { type: "number" } }, additionalProperties: false },
      { "a-b": 1 },
    ],
    [{ type: "text" }, "a"],
    [{ nullable: true }, null],
    [{ enum: [] }, "a"],
    [{ anyOf: {} }, "a"],
    [{ $ref: "#/%" }, "a"],
    [{ type: "string", format: "date", formatMinimum: "2020-01-01" }, "2021-01-01"],
    [{ oneOf: [pair("string"), pair("number")] }, [1]],
  ])("a write with the result schema %j is a success", async ([schema, value]) => {
    const returns = { type: "unknown", description: "It", schema };
    expect(await resultOf(() => value, { returns })).toEqual({ ok: true, value });
  });

  test("a param's pattern that the flag u forbids is still checked", async () => {
    const params = { code: { description: "A code", schema: { pattern: "^\\d\\-\\d$" } } };
    const send = (code) =>
      resultOf((x) => x, { params }, { onCall: (_, next) => next() }, { code });
    expect(await send("1-2")).toEqual({ ok: true, value: "1-2" });
    expect((await send("12")).error.code).toBe("invalid_arguments");
  });

  test("a param's broken schema is not blamed on the hook, and says that nothing ran", async () => {
    const params = { code: { description: "A code", schema: { pattern: "(" } } };
    const options = { onCall: () => ({ ok: true, value: "unchecked" }) };
    const { error } = await resultOf(() => 1, { params }, options, { code: "a" });
    expect(error).toEqual({
      code: "not_callable",
      message: expect.stringContaining("nothing ran"),
    });
  });

  const thenThrow = (error) => (_call, next) => next().then(() => Promise.reject(error));
  test.for([
    ["throws", thenThrow(new Error("s3cret")), "hook failed"],
    ["throws an ApiError", thenThrow(new ApiError("audit", "The log is full.")), "log is full"],
    ["gives nothing", (_call, next) => void next(), "hook failed"],
    [
      "gives what is not JSON",
      (_call, next) => next().then((result) => Object.assign(result, { value: result })),
      "JSON",
    ],
  ])("a write is a success though its hook then %s", async ([, onCall, words]) => {
    const result = await resultOf(async () => "for the hook alone", {}, { onCall });
    expect(result).toEqual(withWarning(words));
    expect(result.warning).not.toContain("s3cret");
  });

  test("a hook may withhold what was only read, and a failed write stays failed", async () => {
    const onCall = thenThrow(new ApiError("private", "Not for you."));
    expect((await resultOf(() => 1, { effect: "read" }, { onCall })).error.code).toBe("private");
    const refuse = () => Promise.reject(new ApiError("invalid_result", "The bank said no."));
    expect((await resultOf(refuse, {}, { onCall })).error.code).toBe("private");
    expect((await resultOf(refuse)).error.code).toBe("invalid_result");
  });

  test("a hook's dry run is not taken for the write", async () => {
    const params = { dryRun: { description: "Only try", schema: { type: "boolean" } } };
    const onCall = (_call, next) =>
      thenThrow(new ApiError("too_dear", "No."))(_call, () => next({ dryRun: true }));
    const { error } = await resultOf(() => 1, { params }, { onCall }, { dryRun: false });
    expect(error.code).toBe("too_dear");
  });

  test("a result that JSON cannot carry is an error only if the tool is read-only", async () => {
    const nan = () => Number.NaN;
    expect(await resultOf(nan, { effect: undefined })).toEqual(withWarning("NaN"));
    expect(await resultOf(nan, { effect: "read" }, { effectOf: () => "write" })).toEqual(
      withWarning("NaN"),
    );
    expect((await resultOf(nan, { effect: "read" })).error.code).toBe("invalid_result");
  });

  test("a result that is nested very deep is a success", async () => {
    for (const depth of [500, 1500, 2500, 3500, 5000, 20_000]) {
      const nested = () => JSON.parse("[".repeat(depth) + "]".repeat(depth));
      const options = { secrets: { key: "s3cret-t0ken" }, pageSize: 100_000 };
      expect((await resultOf(nested, {}, options)).ok).toBe(true);
    }
  });
});
