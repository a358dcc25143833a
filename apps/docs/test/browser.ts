import { once } from "node:events";
import { createServer } from "node:http";
import { launchChromium } from "@x/checks/chromium";
import sirv from "sirv";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { SITE } from "../src/build/folders.js";

const BASE = "/some/sub-path/";

/**
 * Serves the built site under a sub-path, and gives a way to open its pages. A test fails if its
 * page logs an error, asks for a missing file, or asks for anything outside the site.
 */
export function useSite() {
  const files = sirv(SITE);
  const server = createServer((request, response) => {
    request.url = request.url.replace(BASE, "/");
    files(request, response);
  });
  let browser;
  let site;
  const faults = [];

  beforeAll(async () => {
    await once(server.listen(0, "127.0.0.1"), "listening");
    site = `http://127.0.0.1:${server.address().port}${BASE}`;
    browser = await launchChromium();
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  return async (path, options = {}) => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, ...options });
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (line) => line.type() === "error" && faults.push(line.text()));
    page.on("request", (request) => {
      if (!/^data:/.test(request.url()) && !request.url().startsWith(site))
        faults.push(request.url());
    });
    await page.goto(site + path);
    return page;
  };
}

/** Waits for what a page shows, which may take a while on a busy machine. */
export const eventually = (read) => expect.poll(read, { timeout: 30_000 });
