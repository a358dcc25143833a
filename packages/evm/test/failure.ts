import { createTransport } from "../src/index.js";

/** The failure that a request meets when a node refuses it in these words. */
export function failureOf(method, message, status = 200, code = -32005) {
  const error = { code, message };
  const thrown = status === 200 ? error : { status, body: JSON.stringify({ error }) };
  const provider = { request: () => Promise.reject(thrown) };
  return createTransport({ provider })
    .attempt(method, [])
    .catch((failure) => failure);
}
