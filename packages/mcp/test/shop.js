import { ApiError, api, defineModule, toResult } from "@x/descripex";
import { BIGINT_SCHEMA } from "@x/descripex/toolkit";
import { discoverable } from "@x/discoverable";

/** A small library with one function of each kind. `events` records what ran. */
export function openShop() {
  const events = [];
  const pay = api(
    "Pay a supplier.",
    {
      params: {
        cents: { description: "How much", schema: BIGINT_SCHEMA },
        options: {
          description: "How to pay",
          fields: {
            token: { description: "The bank's token", secret: true },
            onPaid: { description: "A callback", optional: true, schema: false },
            note: { description: "A note", optional: true, schema: { type: "string" } },
          },
        },
      },
      examples: [{ args: [1n, { token: "example-token", note: "Thanks" }] }],
      effect: "write",
    },
    (cents, { token }) => {
      if (cents < 0n) throw new ApiError("refused", `${token} may not.`, { details: { cents: 1 } });
      events.push(["pay", cents, token]);
      return cents + 1n;
    },
  );
  const echo = api(
    "Give a value back.",
    { params: { value: { description: "Anything", schema: true } }, effect: "pure" },
    (value) => {
      events.push(["echo"]);
      return value;
    },
  );
  const wait = api(
    "Wait for a delivery.",
    { params: { signal: { description: "Stops the wait" } }, effect: "read" },
    (signal) =>
      new Promise((resolve) => {
        events.push(["waiting"]);
        const timer = setTimeout(resolve, 600_000);
        signal.addEventListener("abort", () => {
          clearTimeout(timer);
          resolve(events.push(["stopped"]));
        });
      }),
  );
  const watch = api(
    "Watch for each delivery.",
    { params: { listener: { description: "Called each time", schema: false } } },
    () => {},
  );
  const functions = { pay, tryPay: toResult(pay), echo, wait, watch, max: Math.max };
  return { events, library: discoverable([defineModule({ name: "Acme.Shop", functions })]) };
}
