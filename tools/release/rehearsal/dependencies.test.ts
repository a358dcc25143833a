import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { evaluate, filesIn, installedIn, readJson } from "./project.js";
import { test } from "./stage.js";

const namesIn = (cwd) => installedIn(cwd).map(({ name }) => name);

test("@x/descripex brings no dependency", async ({ stage, released: _ }) => {
  const { cwd } = await stage.install("@x/descripex");
  expect(namesIn(cwd)).toEqual(["@x/descripex"]);
});

test("@x/transfer brings only a hash library, and stays under 2 MB", async ({
  stage,
  released: _,
  annotate,
}) => {
  const { cwd } = await stage.install("@x/transfer");
  expect(new Set(namesIn(cwd))).toEqual(
    new Set(["@noble/hashes", "@x/descripex", "@x/evm", "@x/transfer"]),
  );
  const folder = join(cwd, "node_modules");
  const bytes = filesIn(folder).reduce((sum, file) => sum + statSync(join(folder, file)).size, 0);
  await annotate(`${bytes} bytes installed`);
  expect(bytes).toBeLessThan(2_000_000);
});

test("errors are recognised across two versions of @x/descripex", async ({
  stage,
  released: _,
}) => {
  const project = await stage.install("@x/descripex");
  const other = join(project.cwd, "node_modules/@x/descripex");
  const about = { ...readJson(other, "package.json"), version: "999.0.0" };
  writeFileSync(join(other, "package.json"), JSON.stringify(about));
  await project.run("npm", ["publish", other, "--tag", "other"]);

  const both = await stage.install("@x/descripex@other", "@x/transfer");
  const copies = installedIn(both.cwd).filter(({ name }) => name === "@x/descripex");
  expect(new Set(copies.map(({ version }) => version)).size).toBe(2);
  const code = `
    import { ApiError, describe, isApiError, toResult } from "@x/descripex";
    import { parseLog, transferModule, tryParseLog } from "@x/transfer";
    const { error } = tryParseLog(42);
    console.log(JSON.stringify({
      sameClass: error.constructor === ApiError,
      isApiError: isApiError(error),
      instanceOf: error instanceof ApiError,
      caught: toResult(parseLog)(42).error.code,
      annotated: describe([transferModule])[0].annotated,
    }));`;
  expect(await evaluate(both, code)).toEqual({
    sameClass: false,
    isApiError: true,
    instanceOf: true,
    caught: "invalid_log",
    annotated: true,
  });
});
