// knip finds unused files, exports and dependencies. It reads each package's entry points from its
// package.json, so this file names only what is started or loaded by its path. "!" marks source.
const workspace = (entry = [], ignoreDependencies = []) => ({
  entry: [...entry, "**/*.{test,test-d}.ts"],
  project: ["{src,bin}/**/*.{ts,cts,tsx,js}!", "{test,rehearsal,scripts}/**/*.{ts,js}"],
  ignoreDependencies,
});

export default {
  vitest: false,
  typedoc: false,
  ignoreBinaries: ["script", "openssl"],
  workspaces: {
    ".": {
      entry: ["vitest.shared.ts"],
      ignoreDependencies: ["@x/checkout", "fs-native-extensions", "libsql"],
    },
    "{packages,apps}/*": workspace(),
    "packages/devnet": workspace(
      ["src/serve.ts!"],
      ["@foundry-rs/anvil", "@openzeppelin/contracts"],
    ),
    "packages/pay": workspace(["test/schedules/worker-process.js"]),
    "apps/cli": workspace(["test/kill-at-step.js"]),
    "apps/docs": workspace(["src/explorer/main.tsx!", "src/serve.ts!"]),
    "apps/tour": workspace(["src/main.ts!"]),
    // The manual's examples import these workspaces' dependencies, and benchmarks adopt them by name.
    "tools/acceptance": workspace([], [/./]),
    "tools/bench": workspace(
      ["src/run.ts!", "src/*.bench.ts!", "src/wallet/archive-node.ts!"],
      [/./],
    ),
    "tools/checks": workspace(["src/count/print-count.ts!"], ["dependency-cruiser"]),
    "tools/release": workspace(["src/{main,bundle-command}.ts!"]),
  },
};
