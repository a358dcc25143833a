import { readFileSync } from "node:fs";
import { join } from "node:path";
import { onchain } from "@x/onchain";
import pay from "@x/pay/manifest.json" with { type: "json" };
import { expect, test } from "vitest";
import { errorTables } from "./error-tables.js";
import { root } from "./pages.js";

test("docs/errors.md lists the declared errors (run this test with -u to rewrite it)", async () => {
  const file = join(root, "docs/errors.md");
  const [written] = readFileSync(file, "utf8").split("\n## Descripex\n");
  const modules = [...onchain.manifest().modules, ...pay.modules];
  await expect(`${written}\n${errorTables({ version: "1.0", modules })}\n`).toMatchFileSnapshot(
    file,
  );
});
