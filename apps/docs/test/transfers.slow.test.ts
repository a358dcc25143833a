import { gzipSync } from "node:zlib";
import { hasChromium } from "@x/checks/chromium";
import { describe, expect, test } from "vitest";
import { eventually, useSite } from "./browser.js";
import { ANN, addressOf, at, BEN, CAT, coinLog } from "./logs.js";

const EXPLORER = "explorer/index.html";
const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

const status = (page) => eventually(() => page.getByRole("status").innerText());
const texts = (page, selector) => eventually(() => page.locator(selector).allTextContents());
const party = (page, address) => page.locator(`svg a[href*="follow=${address}"]`);

async function paste(page, value) {
  const text = typeof value === "string" ? value : JSON.stringify(value);
  await page.evaluate((each) => navigator.clipboard.writeText(each), text);
  await page.getByLabel("Paste logs").focus();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.press("ControlOrMeta+V");
}

describe.skipIf(!hasChromium())("the explorer's transfers", () => {
  const open = useSite();

  // The figures are those that scripts/write-sample.js sends.
  test("opens on the sample, and owns up to the log that it cannot decode", async () => {
    const page = await open(EXPLORER);
    await status(page).toContain("21 transfers from 21 logs. Skipped 1 other event.");
    await status(page).toContain("1 log could not be decoded");
    await texts(page, ".flow title").toContain("Bob → Shop: 759.75 in 2 transfers");
    await page.getByRole("link", { name: "DEED 4" }).click();
    await texts(page, ".flow title").toEqual([
      "Minted → Shop: 2 in 2 transfers",
      "Shop → Alice: 1 in 1 transfer",
      "Alice → Bob: 1 in 1 transfer",
    ]);
  });

  test("a click follows an address, and Back returns to everyone", async () => {
    const page = await open(EXPLORER);
    await page.getByRole("link", { name: "Follow Alice" }).click();
    await texts(page, ".sum").toEqual(["4,200", "2,750", "1,450"]);
    await texts(page, ".party text:not(.own)").toEqual(["Payroll", "Alice", "Shop", "Bob"]);
    expect(await page.locator("tbody tr").count()).toBe(5);
    await page.goBack();
    await eventually(() => page.locator("tbody tr").count()).toBe(21);
  });

  test("an address can be reached and followed by keyboard alone", async () => {
    const page = await open(EXPLORER);
    const focused = () =>
      page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
    for (let tabs = 0; tabs < 40 && (await focused()) !== "Follow Payroll"; tabs++) {
      await page.keyboard.press("Tab");
    }
    await page.keyboard.press("Enter");
    await eventually(focused).toBe("Following Payroll");
  });

  test("draws a cycle and a payment to oneself, and keeps every digit", async () => {
    const page = await open(EXPLORER, CLIPBOARD);
    const amount = 12_345_678_901_234_567_891n;
    const pairs = [
      [ANN, BEN],
      [BEN, CAT],
      [CAT, ANN],
      [ANN, ANN],
    ];
    await paste(page, { result: pairs.map(([from, to]) => coinLog(from, to, amount)) });
    await texts(page, ".sum").toEqual(["49,382,715,604,938,271,564"]);
    await texts(page, ".amount text").toEqual(Array(3).fill("≈1.234e19"));
    await texts(page, ".own").toEqual(["≈1.234e19 to itself"]);
    const cell = () => page.locator("tbody .number").first().innerText();
    await eventually(cell).toBe("12,345,678,901,234,567,891 base units");
    await page.getByLabel("Decimals").fill("18");
    await eventually(cell).toBe("12.345678901234567891");
  });

  test("the sample's names and decimals do not pass to other logs", async () => {
    const page = await open(EXPLORER, CLIPBOARD);
    const address = await page
      .locator("tbody a", { hasText: "COIN" })
      .first()
      .getAttribute("title");
    await paste(page, [coinLog(ANN, BEN, 5n, { address })]);
    await texts(page, ".sum").toEqual(["5"]);
    expect(await page.locator("main").innerText()).not.toContain("COIN");
    expect(await page.getByLabel("Decimals").inputValue()).toBe("");
  });

  test("a reply with an error shows that error as text, and no transfers", async () => {
    const page = await open(EXPLORER, CLIPBOARD);
    const message = '<img src="x" onerror="alert(1)"> range too wide';
    await paste(page, { jsonrpc: "2.0", id: 1, error: { code: -32005, message } });
    expect(await page.getByRole("alert").innerText()).toContain(message);
    expect(await page.locator("img, table, svg").count()).toBe(0);
    await page.getByRole("button", { name: "Sample" }).click();
    await status(page).toContain("21 transfers");
  });

  test("takes dropped files together, and sums their overlap once", async () => {
    const page = await open(EXPLORER);
    const [one, two] = [coinLog(ANN, BEN, 1n, at(0)), coinLog(ANN, BEN, 20n, at(1))];
    const files = { "<b>a</b>.json": JSON.stringify([one]), "b.json": JSON.stringify([one, two]) };
    const dataTransfer = await page.evaluateHandle((all) => {
      const transfer = new DataTransfer();
      for (const [name, text] of Object.entries(all)) transfer.items.add(new File([text], name));
      return transfer;
    }, files);
    await page.dispatchEvent("main", "drop", { dataTransfer });
    await status(page).toContain("<b>a</b>.json, b.json: 3 transfers");
    await status(page).toContain("1 repeat");
    await texts(page, ".sum").toEqual(["21"]);
  });

  test("a chosen file may be gzipped UTF-16, and fails if it is cut short", async () => {
    const page = await open(EXPLORER);
    const { address, topics, data } = coinLog(ANN, BEN, 12n);
    const text = `\uFEFFaddress;topics;data\r\n${[address, topics, data].join(";")}\r\n`;
    const buffer = gzipSync(Buffer.from(text, "utf16le"));
    await page.setInputFiles("input[type=file]", { name: "a.gz", mimeType: "", buffer });
    await texts(page, ".sum").toEqual(["12"]);
    const cut = { name: "b.gz", mimeType: "", buffer: buffer.subarray(0, -4) };
    await page.setInputFiles("input[type=file]", cut);
    expect(await page.getByRole("alert").innerText()).toContain("Cannot read b.gz: the gzip data");
  });

  test("a chosen file that is no text is refused by name", async () => {
    const page = await open(EXPLORER);
    const file = { name: "logs.xlsx", mimeType: "", buffer: Buffer.from("504b030400", "hex") };
    await page.setInputFiles("input[type=file]", file);
    expect(await page.getByRole("alert").innerText()).toMatch(/^logs.xlsx is .*Excel/);
  });

  test("with 10,000 transfers it sums all, says what it leaves undrawn, and pages", async () => {
    const page = await open(EXPLORER, CLIPBOARD);
    const people = Array.from({ length: 100 }, (_, index) => addressOf(index));
    const word = (hex) => `0x${hex.padStart(64, "0")}`;
    const { address, topics } = coinLog(ANN, BEN, 0n);
    const logs = Array.from({ length: 10_000 }, (_, index) => ({
      address,
      topics: [
        topics[0],
        ...[index % 100, Math.floor(index / 100)].map((i) => word(people[i].slice(2))),
      ],
      data: word((index + 1).toString(16)),
    }));
    await paste(page, logs);
    await texts(page, ".sum").toEqual(["50,005,000"]);
    expect(await page.locator(".caption").innerText()).toContain("15 largest of 10,000 flows");
    expect(await page.locator("tbody tr").count()).toBe(50);
    await page.getByRole("button", { name: "Last page" }).click();
    await eventually(() => page.locator("tbody tr").last().innerText()).toContain("10,000 base");
    await party(page, people[99]).click();
    // It received 9,901 to 10,000, and sent every multiple of 100.
    await texts(page, ".sum").toEqual(["995,050", "505,000", "490,050"]);
    await eventually(() => page.getByLabel("Pages").innerText()).toContain("1–50 of 199");
  });
});
