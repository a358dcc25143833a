// The parts that several declarations share.

export const callParams = {
  to: { description: "The recipient's address, as hex or 20 bytes; null creates a contract" },
  calldata: { description: 'The call\'s data, as bytes or 0x hex; "0x" for a plain payment' },
} as const;

export const paymentFields = {
  value: { description: 'Ether to pay: whole wei, "1.5 ether" or [1.5, "ether"]', default: 0n },
  accessList: { description: "Contracts and storage slots to warm up (EIP-2930)", default: [] },
} as const;

export const estimatedFields = {
  gasLimit: {
    description: "The most gas to use; else the node's estimate, plus 20% unless a plain payment",
    optional: true,
  },
  maxFeePerGas: {
    description: 'The most to pay per gas, such as "30 gwei"; else twice the base fee plus the tip',
    optional: true,
  },
  maxPriorityFeePerGas: {
    description: "The tip per gas; else the node's suggestion, never above maxFeePerGas",
    optional: true,
  },
} as const;

export const privateKeyParam = {
  description:
    "32 bytes, their hex with or without 0x, or an object with a synchronous sign(digest)",
  secret: true,
} as const;

export const keyErrors = {
  invalid_private_key: "The key is malformed, or is no key on the curve",
} as const;

const optionErrors = {
  missing_option: "A required option or field is absent",
  invalid_option: "An option or field is unknown, out of range or not exact",
} as const;

export const fieldErrors = {
  invalid_address: "An address is malformed or has a wrong checksum",
  invalid_calldata: "The data is not bytes or whole 0x hex",
  ...optionErrors,
} as const;

export const nodeErrors = {
  ...optionErrors,
  rpc_error: "The node could not be asked; this call sent no transaction",
  timeout: "A request took too long; this call sent no transaction",
  aborted: "The signal aborted; this call sent no transaction",
} as const;

export const broadcastErrors = {
  rejected: "The node refused the transaction: see reason and nodeMessage",
  outcome_unknown:
    "It may have been broadcast. Never send it anew: pass the error's raw to broadcastTransaction",
} as const;
