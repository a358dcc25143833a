import { amountErrors, nameErrors, nodeErrors, tokenFields } from "@x/token/toolkit";

// The parts that several declarations share.

export const journalField = {
  description: "The record of payments: the path of a SQLite file, or a postgres:// URL",
  secret: true,
} as const;

export const accountFields = {
  chainId: { description: "The chain that the node must be on, such as 1", host: true },
  journal: journalField,
  ...tokenFields,
} as const;

export const settleFields = {
  privateKey: {
    description: "The sender's key: 32 bytes, their hex, or an object that signs",
    secret: true,
  },
  policy: { description: "The payees and limits that must hold", optional: true, host: true },
  agent: {
    description: "The caller is an agent: it needs a policy, and cannot cancel",
    default: false,
    host: true,
  },
  confirmations: {
    description: "Blocks that settle a payment, its own included; else as it was recorded, or 1",
    optional: true,
    host: true,
  },
  maxFeePerGas: {
    description: 'The ceiling for fees, such as "50 gwei"; else 10 times a payment\'s first offer',
    optional: true,
    host: true,
  },
  maxPriorityFeePerGas: {
    description: "The first tip per gas; else the node's suggestion",
    optional: true,
    host: true,
  },
  replaceAfter: {
    description: "Milliseconds until an unmined payment is offered higher fees",
    default: 60_000,
    host: true,
  },
  pollInterval: {
    description: "Milliseconds between looks at the chain",
    default: 500,
    host: true,
  },
  wait: {
    description: "Milliseconds to wait for the next outcome; 0 sends and returns",
    default: 300_000,
  },
  ...accountFields,
} as const;

export const payFields = {
  dryRun: { description: "Check and simulate, but record and send nothing", default: false },
  allowDuplicate: {
    description: "A second payment of this amount to this payee within ten minutes is meant",
    default: false,
  },
  batch: { description: "A label to list these payments by", optional: true },
  ...settleFields,
} as const;

export const payAllFields = {
  onChecked: {
    description: "Hears the totals before the first send, and may throw to stop",
    optional: true,
  },
  onProgress: { description: "Hears how many are checked, then settled", optional: true },
  ...payFields,
} as const;

export const journalErrors = {
  journal_error: "The journal is damaged, newer or out of reach. Ask again with the same id",
} as const;

export const settleErrors = {
  ...nodeErrors,
  ...journalErrors,
  invalid_private_key: "The key is malformed, or is no key on the curve",
  sign_error: "A key object failed to sign, or signed as another account",
  invalid_policy: "The policy has an unknown key, name or token, or leaves fees unlimited",
  not_allowed: "The node or the policy is for another chain",
} as const;

export const payErrors = {
  ...settleErrors,
  ...nameErrors,
  ...amountErrors,
  invalid_payment: "A payment is not an object with a usable id, to and amount",
  id_conflict: "The id belongs to a payment with another chain, sender, payee or amount",
  not_allowed:
    "Nothing was signed: see reason (chain, payee, asset, over_limit, possible_duplicate)",
  would_fail:
    "Nothing was signed: see reason (insufficient_funds, reverted, returned_false, nothing_moved, nothing_arrives, gas_too_high)",
  unsafe_payee:
    "Nothing was signed: see reason (zero_address, token_contract, lookalike_address, own_account)",
} as const;
