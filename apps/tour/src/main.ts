import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startDevnet } from "@x/devnet";
import { discover } from "./discover.js";
import { payTwice } from "./payments.js";
import { report } from "./report.js";
import { setScene } from "./scene.js";

discover();

const chain = await startDevnet();
const folder = mkdtempSync(join(tmpdir(), "onchain-tour-"));
try {
  const scene = await setScene(chain, join(folder, "payments.db"));
  await payTwice(scene);
  process.exitCode = (await report(scene)) ? 0 : 1;
} finally {
  await chain.stop();
  rmSync(folder, { recursive: true, force: true });
}
