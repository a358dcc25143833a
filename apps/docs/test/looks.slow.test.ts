import { hasChromium } from "@x/checks/chromium";
import axe from "axe-core";
import { describe, expect, test } from "vitest";
import { useSite } from "./browser.js";

// The screenshots are for people to look at, and are compared with nothing.
const shoot = (page, name) => page.screenshot({ path: `.reports/screenshots/${name}.png` });
const overflowOf = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

describe.skipIf(!hasChromium())("looks", () => {
  const open = useSite();

  describe.each([
    ["wide-light", 1280, "light"],
    ["narrow-dark", 360, "dark"],
  ])("%s", (look, width, colorScheme) => {
    const options = { viewport: { width, height: 1000 }, colorScheme };

    test.each([
      ["transfers", ""],
      ["function", "#view=functions&module=Onchain.Transfer&fn=parseLogs"],
    ])("the explorer's %s view fits, and axe finds no fault", async (name, hash) => {
      const page = await open(`explorer/index.html${hash}`, options);
      await shoot(page, `${name}-${look}`);
      expect(await overflowOf(page)).toBeLessThanOrEqual(0);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate("axe.run()");
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    });

    test("a reference page fits", async () => {
      const page = await open("modules/_x_signer.html", options);
      await shoot(page, `reference-${look}`);
      expect(await overflowOf(page)).toBeLessThanOrEqual(0);
    });
  });

  test("the home page leads by search to a function, and from there to the explorer", async () => {
    const page = await open("index.html");
    await page.getByRole("button", { name: "Search" }).click();
    await page.getByPlaceholder("Search").pressSequentially("bumpFees");
    await page.locator('#tsd-search-results a[href$="_x_signer.bumpFees.html"]').click();
    await page.waitForURL(/bumpFees/);
    await page.locator("#tsd-toolbar-links").getByText("Explorer").click();
    expect(await page.getByRole("heading", { level: 2 }).first().innerText()).toBe("Who paid whom");
  });
});
