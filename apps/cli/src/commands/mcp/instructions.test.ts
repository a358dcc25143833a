import { getAddress, id } from "ethers";
import { expect, test } from "vitest";
import { instructionsFor } from "./instructions.js";

const addressOf = (text) => getAddress(id(text).slice(0, 42));

test.each([0, 3, 2000])(
  "with %i names they are under 2 KB, and have the account and the first names",
  (count) => {
    const people = Array.from({ length: count }, (_, index) => `Zoë ${index}`);
    const names = Object.fromEntries(people.map((name) => [name, addressOf(name)]));
    const addresses = Object.values(names);
    const limits = people.map((name) => `1 ${name} per day`);
    const calls = new Set(addresses.map((address) => `${address}:0xa9059cbb`));
    for (const rights of [
      { kind: "read" },
      { kind: "policy", terms: { chainId: 137, policy: { payees: people, limits } } },
      {
        kind: "guard",
        rules: { chainId: 137, maxValue: 1n, recipients: new Set(addresses), calls },
      },
    ]) {
      const text = instructionsFor({ address: addressOf("me"), naming: { names }, rights });
      expect(Buffer.byteLength(text)).toBeLessThanOrEqual(2000);
      expect(text).toContain(addressOf("me"));
      expect(text).toContain(rights.kind === "read" ? "token ETH" : "token POL");
      expect(text).toMatch(
        {
          0: /No names/,
          3: /Names: Zoë 0, Zoë 1, Zoë 2\.$/,
          2000: /Names: Zoë 0, .* and \d+ more\.$/,
        }[count],
      );
    }
  },
);

test("without a key, the account is the one named Me, or is said to be unknown", () => {
  const textFor = (names) => instructionsFor({ naming: { names }, rights: { kind: "read" } });
  expect(textFor({ Bob: addressOf("bob"), me: addressOf("me") })).toContain(
    `account is ${addressOf("me")}`,
  );
  expect(textFor({ Bob: addressOf("bob") })).toContain("account is not known");
});
