import { expect, test, vi } from "vitest";
import { ApiError, isApiError } from "./error.js";

test("details become properties and JSON, and cannot replace the code", () => {
  const details = { hash: "0x01", code: "other", absent: undefined };
  const error = new ApiError("lost", "It is lost.", { reason: "reset", details });
  expect(error).toBeInstanceOf(Error);
  expect([error.code, error.reason, error.hash]).toEqual(["lost", "reset", "0x01"]);
  expect(JSON.stringify(error)).toBe(
    '{"code":"lost","reason":"reset","message":"It is lost.","hash":"0x01"}',
  );
});

test("an error from a second copy of the package is recognised", async () => {
  vi.resetModules();
  const copy = await import("./error.js");
  expect(copy.ApiError).not.toBe(ApiError);
  expect(new copy.ApiError("a", "A") instanceof ApiError).toBe(true);
  expect(isApiError(Object.assign(new Error("A"), { code: "a" }))).toBe(false);
});

test("a subclass matches only its own errors", () => {
  class PoolError extends ApiError {}
  expect(new PoolError("a", "A") instanceof PoolError).toBe(true);
  expect(new ApiError("a", "A") instanceof PoolError).toBe(false);
});
