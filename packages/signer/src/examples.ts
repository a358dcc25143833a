// One payment at each of its stages, for the declarations' examples. ethers made the expected values.

export const EXAMPLE_UNSIGNED = {
  type: 2,
  chainId: 31337,
  nonce: 0,
  to: "0x70997970C51812dc3A010C7d01b50e0d17dc79C8",
  value: 100_000_000_000_000_000n,
  data: "0x",
  gasLimit: 100_000n,
  maxFeePerGas: 30_000_000_000n,
  maxPriorityFeePerGas: 2_000_000_000n,
  accessList: [],
} as const;

export const EXAMPLE_BUMPED = {
  ...EXAMPLE_UNSIGNED,
  maxFeePerGas: 33_000_000_000n,
  maxPriorityFeePerGas: 2_200_000_000n,
} as const;

export const EXAMPLE_DIGEST = "0x607809414fa7050e32a95ef44204d46aee40c8dddfcf5570ba00144026e99669";

export const EXAMPLE_SIGNED = {
  ...EXAMPLE_UNSIGNED,
  signature: {
    r: "0x5cb55dbc23e8730f66355164745ad3df05653fe31230a2cc3875bb4718f25db9",
    s: "0x1631a6d9d2eef3f2d55831103abd5ea06ddef593f932b4b9969ba508decfb854",
    yParity: 1,
  },
} as const;

export const EXAMPLE_RAW =
  "0x02f876827a698084773594008506fc23ac00830186a09470997970c51812dc3a010c7d01b50e0d17dc79c888016345785d8a000080c001a05cb55dbc23e8730f66355164745ad3df05653fe31230a2cc3875bb4718f25db9a01631a6d9d2eef3f2d55831103abd5ea06ddef593f932b4b9969ba508decfb854";

export const EXAMPLE_DECODED = {
  ...EXAMPLE_SIGNED,
  from: "0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266",
  hash: "0x68e2d3af86f1519c0fa0521886e9bce1026007c507fedefef546340cc46670fe",
} as const;
