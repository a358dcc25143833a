import { api } from "@x/descripex";
import type { Hex } from "@x/evm";

/** `Transfer(address,address,uint256)`, which ERC-20 and ERC-721 share. */
export const TRANSFER = "0xddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef";
/** `TransferSingle(address,address,address,uint256,uint256)` */
export const TRANSFER_SINGLE = "0xc3d58168c5ae7397731d063d5bbf3d657854427343f4c083240f7aacaa2d0f62";
/** `TransferBatch(address,address,address,uint256[],uint256[])` */
export const TRANSFER_BATCH = "0x4a39dc06d4c0dbc64b70af90fd698a233a518aa5d07e595d983b8c0526c8f7fb";

/** What stands before the 40 digits of an address in a topic. */
export const ADDRESS_PADDING = "0x000000000000000000000000";

export const transferTopics = /* @__PURE__ */ api(
  "Give the topic hashes of the Transfer, TransferSingle and TransferBatch events, for a log filter or subscription of your own.",
  {
    returns: {
      type: "[Hex, Hex, Hex]",
      description: "The hashes of Transfer, TransferSingle and TransferBatch, in that order",
    },
    composesWith: ["parseLogs"],
    examples: [{ args: {}, result: [TRANSFER, TRANSFER_SINGLE, TRANSFER_BATCH] }],
    effect: "pure",
  },
  (): [Hex, Hex, Hex] => [TRANSFER, TRANSFER_SINGLE, TRANSFER_BATCH],
);
