// Rules for dependency-cruiser. The first table is the one in docs/architecture.md.
const OURS = {
  "packages/descripex": [],
  "packages/discoverable": ["descripex"],
  "packages/descripex-build": ["descripex"],
  "packages/mcp": ["descripex", "discoverable"],
  "packages/evm": ["descripex"],
  "packages/transfer": ["descripex", "evm"],
  "packages/signer": ["descripex", "evm"],
  "packages/log-files": ["descripex", "transfer"],
  "packages/token": ["descripex", "evm"],
  "packages/wallet": ["descripex", "evm", "token", "transfer", "signer"],
  "packages/pay": ["descripex", "evm", "token", "wallet", "signer"],
  "packages/onchain": ["descripex", "discoverable", "transfer", "signer", "token", "wallet"],
  "packages/devnet": [],
  "apps/cli": ["onchain", "evm", "log-files", "mcp", "pay"],
  "apps/serve": ["descripex-build", "discoverable", "mcp"],
  "apps/tour": ["onchain", "pay", "devnet"],
  "apps/docs": ["onchain", "log-files"],
};

// Each outside package near a key is a risk, and each adds to a bundle.
const OUTSIDE = {
  "packages/descripex": [],
  "packages/evm": ["@noble/hashes"],
  "packages/transfer": [],
  "packages/signer": ["ethers", "tiny-secp256k1", "secp256k1"],
  "packages/onchain": [],
};

const TEST = "\\.test(-d)?\\.tsx?$";
const source = (folder) => ({ path: `^${folder}/(src|bin)/`, pathNot: TEST });
const rule = (name, from, to) => ({ name, severity: "error", from, to });

export default {
  forbidden: [
    rule("circle", {}, { circular: true }),
    rule("unresolved", source("[^/]+/[^/]+"), { couldNotResolve: true }),
    rule(
      "not-in-the-table",
      { path: "^(packages|apps)/", pathNot: Object.keys(OURS).map((folder) => `^${folder}/`) },
      {},
    ),
    rule("reaches-into-a-package", source("([^/]+/[^/]+)"), {
      dependencyTypes: ["local"],
      pathNot: "^$1/",
    }),
    ...Object.entries(OURS).map(([folder, names]) =>
      rule("wrong-layer", source(folder), {
        path: "^(packages|apps|tools)/",
        pathNot: [`^${folder}/`, ...names.map((name) => `^packages/${name}/`)],
      }),
    ),
    ...Object.entries(OUTSIDE).map(([folder, names]) =>
      rule("outside-package", source(folder), {
        path: "node_modules/",
        pathNot: ["^$", ...names.map((name) => `node_modules/(@types/)?${name}/`)],
      }),
    ),
  ],
  options: {
    doNotFollow: { path: "/(node_modules|dist|\\.reports)/|^node_modules/" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "require", "node", "default", "types"],
    },
  },
};
