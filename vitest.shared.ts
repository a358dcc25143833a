import { defineConfig } from "vitest/config";

const SLOW = "{src,test}/**/*.slow.test.ts";

// Every package runs vitest with this file, from its own folder. `--mode slow` runs the long suites.
export default defineConfig(({ mode }) => {
  const isSlow = mode === "slow";
  return {
    test: {
      root: process.cwd(),
      include: [isSlow ? SLOW : "{src,test}/**/*.test.ts"],
      exclude: isSlow ? [] : [SLOW],
      typecheck: { include: ["src/**/*.test-d.ts"], tsconfig: "tsconfig.test.json" },
      reporters: [
        "default",
        ["json", { outputFile: `.reports/${isSlow ? "slow" : "vitest"}.json` }],
      ],
      // These only end a hung test: speed is measured in benchmarks.
      testTimeout: isSlow ? 900_000 : 120_000,
      hookTimeout: isSlow ? 900_000 : 120_000,
    },
  };
});
