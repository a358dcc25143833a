/** What one package's source may import. Tests are free. */
export interface Allowed {
  /** Our own packages, by folder. */
  readonly workspace: readonly string[];
  /** Outside packages, for those that must stay lean. Without it, any declared one will do. */
  readonly outside?: readonly string[];
}

const CORE = [
  "packages/descripex",
  "packages/discoverable",
  "packages/transfer",
  "packages/signer",
];

/** The table in `docs/architecture.md`. */
export const ALLOWED: Readonly<Record<string, Allowed>> = {
  "packages/descripex": { workspace: [], outside: [] },
  "packages/discoverable": { workspace: ["packages/descripex"] },
  "packages/evm": { workspace: ["packages/descripex"], outside: ["@noble/hashes"] },
  "packages/transfer": { workspace: ["packages/descripex", "packages/evm"], outside: [] },
  "packages/signer": {
    workspace: ["packages/descripex", "packages/evm"],
    outside: ["ethers", "tiny-secp256k1", "secp256k1"],
  },
  "packages/onchain": { workspace: CORE, outside: [] },
  "packages/descripex-build": { workspace: ["packages/descripex"] },
  "packages/mcp": { workspace: ["packages/descripex", "packages/discoverable"] },
  "packages/devnet": { workspace: [] },
  "apps/cli": { workspace: ["packages/onchain", "packages/evm", "packages/mcp"] },
  "apps/tour": { workspace: ["packages/onchain", "packages/devnet"] },
  "apps/docs": { workspace: ["packages/onchain"] },
};
