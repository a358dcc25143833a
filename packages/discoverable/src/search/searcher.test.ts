import { api, buildManifest, defineModule, toResult } from "@x/descripex";
import fc from "fast-check";
import { expect, test } from "vitest";
import { discoverable, searchManifest, trySearchManifest } from "../index.js";

const declared = (description, params = {}) => api(description, { params }, () => null);
const sendInvoice = declared("Email a bill to a customer.");
const shop = defineModule({
  name: "Shop",
  functions: {
    listOrders: declared("List what was bought, with the invoice of each order.", {
      options: { description: "Which", fields: { coupon: { description: "A discount code" } } },
    }),
    sendInvoice,
    trySendInvoice: toResult(sendInvoice),
    refund: declared("Give a customer their money back."),
    parseHTMLReceipt: () => null,
  },
});
const library = discoverable([shop]);
const names = (...args) => library.search(...args).map((match) => match.name);

test.each([
  ["invoice", ["sendInvoice", "listOrders"]],
  ["trySendInvoice", ["sendInvoice", "listOrders"]],
  ["how do I give the customer money back?", ["refund", "sendInvoice"]],
  ["refunding", ["refund"]],
  ["discount", ["listOrders"]],
  ["html receipts", ["parseHTMLReceipt"]],
  ["refnd", ["refund"]],
  ["lsit", ["listOrders"]],
  ["coup", ["listOrders"]],
  ["submit a bill", ["sendInvoice"]],
  ["weather", []],
  ["constructor __proto__", []],
  ["", []],
])("%j finds %j", (words, expected) => {
  expect(names(words)).toEqual(expected);
});

test("a bare manifest gives matches too, up to the limit", () => {
  expect(searchManifest(buildManifest([shop]), "invoice", { limit: 1 })).toEqual([
    {
      module: "Shop",
      name: "sendInvoice",
      description: "Email a bill to a customer.",
      signature: "sendInvoice()",
    },
  ]);
});

test("bad input has a code", () => {
  const manifest = buildManifest([shop]);
  expect(trySearchManifest({}, "a").error.code).toBe("invalid_manifest");
  expect(trySearchManifest(manifest, ["a"]).error.code).toBe("invalid_arguments");
  expect(trySearchManifest(manifest, "a", { limit: 0 }).error.code).toBe("invalid_option");
});

test("no text finds a twin, or one function twice", () => {
  const word = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.constantFrom(...Object.keys(shop.functions)),
  );
  const property = fc.property(fc.array(word), (words) => {
    const found = names(words.join(" "));
    expect(found).not.toContain("trySendInvoice");
    expect(new Set(found).size).toBe(found.length);
  });
  fc.assert(property, { seed: 1 });
});
