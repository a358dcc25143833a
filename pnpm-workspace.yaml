packages:
  - packages/*
  - apps/*
  - tools/*

# `pnpm start` and `pnpm test` work on a fresh clone, with no install step before them.
verifyDepsBeforeRun: install

# No dependency runs an install script: each of these ships its binaries in its packages.
ignoredBuiltDependencies:
  - "@foundry-rs/anvil"
  - esbuild
  - keccak
  - secp256k1

# One version of each outside package that several of ours use.
catalog:
  ajv: ^8.20.0
  esbuild: ^0.28.2
  ethers: ^6.17.0
  typescript: ~6.0.3
  viem: ^2.58.0

# npm reads the root package.json for an install from git, and knows neither of these protocols.
overrides:
  onchain-workspace>@x/checkout: link:tools/release/checkout
  onchain-workspace>typescript: "catalog:"
