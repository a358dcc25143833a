import { type Browser, chromium } from "playwright-core";
import { findChromium, NOT_FOUND } from "./find-chromium.js";

/** A headless Chromium that makes no requests of its own. The caller closes it. */
export async function launchChromium(): Promise<Browser> {
  const executablePath = findChromium(process.env);
  if (executablePath === undefined) throw new Error(NOT_FOUND);
  return chromium.launch({
    executablePath,
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-gpu",
      "--disable-quic",
      "--disable-sync",
      "--no-first-run",
      // Some of Chromium's own services ignore the flags above, so no outside name resolves.
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
    ],
  });
}
