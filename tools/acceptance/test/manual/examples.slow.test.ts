import { execFile } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { examplesOf } from "@x/checks/markdown";
import { startDevnet } from "@x/devnet";
import ts from "typescript";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { pages, root } from "./pages.js";

// Inside this package, so that an example's imports find its dependencies.
const folder = join(root, "tools/acceptance/.reports/examples");
const examples = pages.flatMap(({ file, text }) =>
  examplesOf(text).map((example) => ({
    ...example,
    place: `${file}:${example.line}`,
    stem: join(folder, `${file.replace(/\W/g, "-")}-${example.line}`),
  })),
);

let program;
beforeAll(() => {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const { stem, language, code } of examples) writeFileSync(`${stem}.${language}`, code);
  const sources = examples
    .filter(({ language }) => language === "ts")
    .map(({ stem }) => `${stem}.ts`);
  const options = {
    strict: true,
    module: "nodenext",
    target: "es2023",
    types: ["node"],
    skipLibCheck: true,
  };
  program = ts.createProgram(sources, ts.convertCompilerOptionsFromJson(options, folder).options);
  program.emit();
});

test.each(examples.map((example) => [example.place, example]))(
  "the example at %s compiles and runs",
  async (_, { stem, language }) => {
    if (language === "ts") {
      const faults = ts.getPreEmitDiagnostics(program, program.getSourceFile(`${stem}.ts`));
      expect(
        faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
      ).toEqual([]);
    }
    const chain = await startDevnet();
    onTestFinished(() => chain.stop());
    const env = {
      ...process.env,
      ETH_RPC_URL: chain.url,
      ONCHAIN_PRIVATE_KEY: chain.accounts[0].privateKey,
    };
    // A folder of its own, so that no example meets another's journal.
    mkdirSync(stem);
    const run = promisify(execFile)(process.execPath, [`${stem}.js`], {
      cwd: stem,
      env,
      timeout: 100_000,
    });
    // An example that serves on standard input ends when that closes.
    run.child.stdin.end();
    expect((await run).stderr).toBe("");
  },
);
