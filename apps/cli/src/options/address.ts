import { type Address, readAddress } from "@x/evm";
import { usageError } from "../failure.js";

/** A typed address in its EIP-55 form. `name` is the option or argument that gave it. */
export function typedAddress(text: unknown, name: string): Address {
  return readAddress(text, (problem) =>
    usageError(`${name} ${problem.replace(", or 20 bytes", "")}`),
  );
}
