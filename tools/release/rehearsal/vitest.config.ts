import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    root: process.cwd(),
    include: ["rehearsal/*.test.ts"],
    // One worker, so that the files share one scratch copy and one release.
    isolate: false,
    fileParallelism: false,
    reporters: ["verbose", ["json", { outputFile: ".reports/rehearsal.json" }]],
    // The first test to need the release waits for it.
    testTimeout: 1_800_000,
    hookTimeout: 1_800_000,
    // Removing every install takes longer than the default allows.
    teardownTimeout: 120_000,
  },
});
