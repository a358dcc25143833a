import { ApiError } from "@x/descripex";
import { describe, expect, test } from "vitest";
import { probe } from "../../test/probe.js";

const KEY = `0x${"c0ffee12".repeat(8)}`;
const STRING = { type: "string" };
const secrets = { key: KEY, url: "https://me:hunter2hunter2@node.test/v3/a1b2c3d4e5?k=q9q9q9q9" };
const OPTIONS = {
  schema: {
    $ref: "#/$defs/Options",
    $defs: {
      Options: {
        type: "object",
        properties: { url: STRING, retries: { type: "number" } },
        required: ["url"],
      },
    },
  },
  fields: {
    url: { secret: true },
    retries: { optional: true },
    signal: { optional: true },
    onSkip: { optional: true },
  },
};

describe("secrets", () => {
  test("go to params and fields by name, also into an object that was left out", async () => {
    const { call, received } = probe({ key: { secret: true }, options: OPTIONS });
    await call({}, { secrets });
    await call({ options: { retries: 2 } }, { secrets });
    expect(received).toStrictEqual([
      [KEY, { url: secrets.url }],
      [KEY, { retries: 2, url: secrets.url }],
    ]);
  });

  test("keep the rest of a default object, and reach nested fields", async () => {
    const fields = {
      retries: { optional: true },
      auth: { optional: true, fields: { key: { secret: true } } },
    };
    const { call, received } = probe({ options: { default: { retries: 3 }, fields } });
    await call({}, { secrets });
    await call({});
    expect(received).toStrictEqual([[{ retries: 3, auth: { key: KEY } }], []]);
  });

  test("go nowhere that is not declared secret", async () => {
    const { call, received } = probe({
      key: { optional: true },
      options: { fields: { url: { optional: true } } },
    });
    await call({ options: {} }, { secrets });
    expect(received).toStrictEqual([[undefined, {}]]);
  });

  test.each([
    [{ key: KEY }, "key is a secret"],
    [{ options: { url: secrets.url } }, "options.url is a secret"],
    [{ options: { signal: {} } }, "options.signal is a signal"],
    [{ options: { onSkip: "code" } }, "options.onSkip is unknown"],
  ])("case %#: the caller cannot supply what is the host's", async (args, words) => {
    const { call, received } = probe({ key: { secret: true }, options: OPTIONS });
    const { error } = await call(args);
    expect(error).toMatchObject({
      code: "invalid_arguments",
      message: expect.stringContaining(words),
    });
    expect(JSON.stringify(error)).not.toMatch(/c0ffee|hunter2/);
    expect(received).toEqual([]);
  });

  test("that are required and absent are named", async () => {
    const { error } = await probe({ options: OPTIONS }).call({}, { secrets: { key: KEY } });
    expect(error).toMatchObject({ code: "missing_secret", secret: "url" });
  });

  test.each([
    [secrets, KEY.slice(2).toUpperCase()],
    [secrets, "hunter2hunter2"],
    [secrets, "a1b2c3d4e5"],
    [secrets, "q9q9q9q9"],
    [{ key: Uint8Array.from(Buffer.from(KEY.slice(2), "hex")) }, KEY],
    [{ headers: { authorization: "Bearer t0ken.t0ken" } }, "t0ken.t0ken"],
    [{ pin: "4711" }, "4711"],
  ])("case %#: are in no result, error or bug report", async (given, leak) => {
    const text = `saw ${leak} here`;
    const bodies = [
      () => ({ [text]: [text] }),
      () => Promise.reject(new Error(text)),
      () => Promise.reject(new ApiError("bad", text, { details: { text } })),
    ];
    for (const body of bodies) {
      const json = JSON.stringify(await probe({}, {}, body).call({}, { secrets: given }));
      expect(json).toContain("saw [secret] here");
      expect(json).not.toContain(leak);
    }
  });

  test("do not damage an honest result", async () => {
    const value = {
      amount: "1",
      wei: "1000000000",
      version: "v3",
      transfers: [],
      host: "node.test",
    };
    const given = {
      headers: { retry: "1", project: "10000000" },
      url: "https://node.test/v3/transfers/a1b2c3d4e5",
    };
    expect(await probe({}, {}, () => value).call({}, { secrets: given })).toEqual({
      ok: true,
      value,
    });
  });
});

describe("host values", () => {
  const names = { Bob: "0x70997970C51812dc3A010C7d01b50e0d17dc79C8" };
  const options = { fields: { names: { host: true }, limit: { optional: true } } };

  test("reach what is marked host, and may show in the result", async () => {
    const { call } = probe({ options }, {}, (given) => given);
    expect(await call({}, { host: { names } })).toEqual({ ok: true, value: { names } });
  });

  test("leave an unmarked option of the same name to the caller", async () => {
    const { call, received } = probe({ options: { fields: { chainId: { optional: true } } } });
    await call({ options: {} }, { host: { chainId: 1 } });
    await call({ options: { chainId: 5 } }, { host: { chainId: 1 } });
    expect(received).toStrictEqual([[{}], [{ chainId: 5 }]]);
  });

  test("are refused among the arguments, and named when absent", async () => {
    const { call, received } = probe({ options });
    expect((await call({ options: { names } }, { host: { names } })).error).toMatchObject({
      code: "invalid_arguments",
      message: "options.names is the host's to supply. Leave it out.",
    });
    expect((await call({})).error).toMatchObject({ code: "missing_host_value", name: "names" });
    expect(received).toEqual([]);
  });
});

describe("a signal", () => {
  test("reaches the functions that declare one", async () => {
    const { signal } = new AbortController();
    const { call, received } = probe({ options: OPTIONS });
    await call({}, { secrets, signal });
    expect(received[0][0].signal).toBe(signal);
  });

  test("does not take the place of a JSON value of that name", async () => {
    const { call, received } = probe({ signal: { schema: STRING } });
    await call({ signal: "SIGTERM" }, { signal: new AbortController().signal });
    expect(received).toEqual([["SIGTERM"]]);
  });

  test("that is already aborted runs nothing", async () => {
    const { call, received } = probe({});
    expect((await call({}, { signal: AbortSignal.abort() })).error.code).toBe("aborted");
    expect(received).toEqual([]);
  });
});
