// The parts that several declarations share, here and in the packages above.
import { transportFields } from "@x/evm";

export const nameFields = {
  names: {
    description: 'Addresses of people and tokens by name, such as { Bob: "0x…", USDC: "0x…" }',
    optional: true,
    host: true,
  },
  coin: {
    description: 'The word for the chain\'s coin, such as "POL"; known for over 700 chains',
    optional: true,
    host: true,
  },
} as const;

export const tokenFields = /* @__PURE__ */ Object.assign({}, transportFields, nameFields);

export const readFields = /* @__PURE__ */ Object.assign({}, tokenFields, {
  block: {
    description:
      'A block\'s number, a tag such as "finalized", or an ISO time (a bare date is its start, in UTC)',
    default: "latest",
  },
});

export const readOptionsParam = {
  description: "The node, the names and the block",
  fields: readFields,
} as const;

export const nodeErrors = {
  missing_option: "Neither rpcUrl nor provider was given",
  invalid_option: "An option is unknown or malformed",
  rpc_error: "The node refused, or lacks the block's state",
  timeout: "A request took too long at every try",
  aborted: "The signal aborted",
} as const;

export const nameErrors = {
  unknown_name: "A name is not in names, or stands for several addresses there (reason ambiguous)",
  invalid_address: "An address is malformed or has a wrong checksum",
} as const;

export const amountErrors = {
  invalid_amount:
    "An amount or a token id is malformed, has two readings, or does not suit its token",
  not_a_token: "The address is no token, or none of the standard needed",
} as const;

export const callErrors = {
  call_failed: "The contract reverted, ran out of gas or gave no usable answer",
} as const;
