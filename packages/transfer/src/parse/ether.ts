/**
 * The address of the `Transfer` log that each payment of ether emits after the Glamsterdam fork
 * (EIP-7708), in lower case. The log looks like an ERC-20's, but no token is there.
 */
export const ETHER_SOURCE = "0xfffffffffffffffffffffffffffffffffffffffe";
