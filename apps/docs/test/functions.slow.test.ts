import { hasChromium } from "@x/checks/chromium";
import { onchain } from "@x/onchain";
import { describe, expect, test } from "vitest";
import { eventually, useSite } from "./browser.js";
import { BEN } from "./logs.js";

const FUNCTIONS = "explorer/index.html#view=functions";

const hashOf = (module, name) => `#view=functions&module=${module}&fn=${name}`;

async function run(page) {
  await page.getByRole("button", { name: "Run" }).click();
  return page.getByLabel("Result").or(page.getByRole("alert")).innerText();
}

describe.skipIf(!hasChromium())("the explorer's functions", () => {
  const open = useSite();

  test("leads through the three levels to the reference", async () => {
    const page = await open(FUNCTIONS);
    expect(await page.locator(".modules h3").allTextContents()).toEqual(
      onchain.modules.map(({ name }) => name),
    );
    await page.getByRole("link", { name: "Onchain.Transfer" }).click();
    await page.getByRole("link", { name: "parseLog(log, options" }).click();
    expect(await page.locator("article").innerText()).toContain("unknown_event");
    await page.getByRole("link", { name: "parseLog in the reference" }).click();
    await eventually(() => page.title()).toMatch(/^parseLog\b/);
  });

  test("search finds a function, even the one that is open", async () => {
    const page = await open(`explorer/index.html${hashOf("Onchain.Signer", "bumpFees")}`);
    await page.getByLabel("Search functions").fill("bump fees");
    await page.getByRole("link", { name: "bumpFees(" }).click();
    await eventually(() => page.locator(".trail h2").innerText()).toBe("bumpFees");
  });

  test("each function gives its example's result, or has no form if it is impure or takes a secret", async () => {
    const page = await open(FUNCTIONS);
    const ran = [];
    for (const { module, functions } of onchain.manifest().modules) {
      for (const { name, hints } of functions.filter((fn) => !fn.hints.twinOf)) {
        await page.evaluate((hash) => location.assign(hash), hashOf(module, name));
        await page.getByRole("heading", { name, exact: true }).waitFor();
        const forms = await page.locator(".halves form").count();
        if (hints.effect !== "pure" || JSON.stringify(hints).includes('"secret":true')) {
          expect(forms, name).toBe(0);
        } else if (forms === 1 && hints.examples?.[0].result !== undefined) {
          const { result } = hints.examples[0];
          const text = await run(page);
          expect(typeof result === "string" ? text : JSON.parse(text), name).toEqual(result);
          ran.push(name);
        }
      }
    }
    expect(ran).toEqual(expect.arrayContaining(["parseLogs", "buildTransaction"]));
  });

  test("a large bare number stays exact, and bad arguments are explained", async () => {
    const page = await open(`explorer/index.html${hashOf("Onchain.Signer", "buildTransaction")}`);
    await page.locator("#param-to").fill(BEN);
    const options = page.locator("#param-options");
    await options.fill('{ "nonce": 0, "chainId": 1, "value": 1000000000000000001 }');
    expect(JSON.parse(await run(page))).toMatchObject({ to: BEN, value: "1000000000000000001" });
    await options.fill('{ "nonce": 0, ');
    expect(await run(page)).toContain("options is not valid JSON");
    await options.fill('{ "nonce": 0 }');
    expect(await run(page)).toContain("chainId");
  });

  test("a link to something unknown says so", async () => {
    const page = await open(`explorer/index.html${hashOf("Nowhere", "nothing")}`);
    expect(await page.locator(".problem").innerText()).toContain("does not have");
  });
});
