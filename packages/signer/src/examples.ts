// One payment at each of its stages, for the declarations' examples. ethers made the expected values.

export const EXAMPLE_UNSIGNED = {
  type: 2,
  chainId: 31337,
  nonce: 0,
  to: "0x70997970C51812dc3A010C7d01b50e0d17dc79C8",
  value: 100_000_000_000_000_000n,
  data: "0x",
  gasLimit: 21_000n,
  maxFeePerGas: 30_000_000_000n,
  maxPriorityFeePerGas: 2_000_000_000n,
  accessList: [],
} as const;

export const EXAMPLE_BUMPED = {
  ...EXAMPLE_UNSIGNED,
  maxFeePerGas: 33_000_000_000n,
  maxPriorityFeePerGas: 2_200_000_000n,
} as const;

export const EXAMPLE_DIGEST = "0xaf7ecc6278d0907e563ad0f9c099d3ed79d2ffca4da11f593441afe51cc9d050";

export const EXAMPLE_SIGNED = {
  ...EXAMPLE_UNSIGNED,
  signature: {
    r: "0x553e1ea2fbe83ee27daf393e38eebd174c0da62f91982347bf063673be3ae5ef",
    s: "0x46143a6162081d6f826048f5afa70afe871ac91d57cda88f472692823a13f760",
    yParity: 0,
  },
} as const;

export const EXAMPLE_RAW =
  "0x02f875827a698084773594008506fc23ac008252089470997970c51812dc3a010c7d01b50e0d17dc79c888016345785d8a000080c080a0553e1ea2fbe83ee27daf393e38eebd174c0da62f91982347bf063673be3ae5efa046143a6162081d6f826048f5afa70afe871ac91d57cda88f472692823a13f760";

export const EXAMPLE_DECODED = {
  ...EXAMPLE_SIGNED,
  from: "0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266",
  hash: "0xed77d7635ab11e0e9d7d0fe5c34d893155c8b367625587bac91483937b78a0c3",
} as const;
