export type { Browser, BrowserContextOptions, Locator, Page } from "playwright-core";
export { hasChromium } from "./find-chromium.js";
export { launchChromium } from "./launch-chromium.js";
