import { TRANSFER } from "../topics.js";

/** An ERC-20 log between two of the addresses that EIP-55 uses as examples. */
export const EXAMPLE_LOG = {
  address: "0xdbf03b407c01e7cd3cbea99509d93f8dddc8c6fb",
  topics: [
    TRANSFER,
    "0x0000000000000000000000005aaeb6053f3e94c9b9a09f33669435e7ef1beaed",
    "0x000000000000000000000000fb6916095ca1df60bb79ce92ce3ea74c37c5d359",
  ],
  data: "0x00000000000000000000000000000000000000000000000000000000000f4240",
  blockNumber: "0x64",
  logIndex: "0x7",
};

/** What {@link EXAMPLE_LOG} holds. */
export const EXAMPLE_TRANSFER = {
  tokenStandard: "erc20",
  token: "0xdbF03B407c01E7cD3CBea99509d93f8DDDC8C6FB",
  from: "0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed",
  to: "0xfB6916095ca1df60bB79Ce92cE3Ea74c37c5d359",
  amount: 1_000_000n,
  tokenId: null,
  operator: null,
  batchIndex: null,
  blockNumber: 100,
  transactionHash: null,
  logIndex: 7,
  blockHash: null,
  blockTimestamp: null,
  removed: false,
};
