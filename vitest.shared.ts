import { defineConfig } from "vitest/config";

// Every package runs vitest with this file, from its own folder.
export default defineConfig({
  test: {
    root: process.cwd(),
    include: ["{src,test}/**/*.test.ts"],
    typecheck: { include: ["src/**/*.test-d.ts"], tsconfig: "tsconfig.test.json" },
    reporters: ["default", ["json", { outputFile: ".reports/vitest.json" }]],
    // These only end a hung test: speed is measured in benchmarks.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
