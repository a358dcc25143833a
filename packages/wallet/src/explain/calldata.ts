import type { Address, Hex } from "@x/evm";
import { callMany, readWord, type Tokens } from "@x/token/toolkit";
import { Interface } from "ethers/abi";
import type { Move } from "../movement.js";
import { type Grant, grantOfAll, grantOfAmount, grantOfOne } from "./grants.js";
import { replay } from "./past-state.js";
import type { SimulatedCall } from "./subject.js";

/** What a call asks of a token. */
export interface Intent {
  readonly moves: readonly Move[];
  readonly grants: readonly Grant[];
  /** It raises an allowance that could not be read, so `grants` lacks what it asks for. */
  readonly lacksAllowance?: boolean;
}

const FUNCTIONS = [
  "transfer(address to, uint256 amount)",
  "transferFrom(address from, address to, uint256 amount)",
  "safeTransferFrom(address from, address to, uint256 amount)",
  "safeTransferFrom(address from, address to, uint256 amount, bytes)",
  "safeTransferFrom(address from, address to, uint256 id, uint256 amount, bytes)",
  "safeBatchTransferFrom(address from, address to, uint256[] ids, uint256[] amounts, bytes)",
  "approve(address spender, uint256 amount)",
  "increaseAllowance(address spender, uint256 more)",
  "permit(address from, address spender, uint256 amount, uint256, uint8, bytes32, bytes32)",
  "setApprovalForAll(address spender, bool isOn)",
  "allowance(address, address)",
];

/** The arguments above, by name. For an ERC-721, `amount` is the id. */
interface Asked {
  readonly from?: Address;
  readonly to?: Address;
  readonly spender?: Address;
  readonly amount?: bigint;
  readonly more?: bigint;
  readonly id?: bigint;
  readonly ids?: readonly bigint[];
  readonly amounts?: readonly bigint[];
  readonly isOn?: boolean;
}

const NOTHING: Intent = { moves: [], grants: [] };

let tokenFunctions: Interface | undefined;

/** Whether calldata is that of ERC-20's `transfer`, `transferFrom` or `approve`. */
export function answersWithBool(data: Hex): boolean {
  return /^0x(a9059cbb|23b872dd|095ea7b3)/.test(data);
}

/** What the calldata asks for, if it is that of a token standard's function. `block` is where it was mined. */
export async function readIntent(
  tokens: Tokens,
  call: SimulatedCall,
  block: number | null,
): Promise<Intent> {
  tokenFunctions ??= new Interface(FUNCTIONS.map((signature) => `function ${signature}`));
  const [token, asked] = [call.to, decode(tokenFunctions, call.data)];
  if (token === null || asked === null) return NOTHING;
  const isErc721 = (await tokens.factsOf(token)).standard === "erc721";
  const { from = call.from, to, spender, amount, more, isOn } = asked;
  if (to !== undefined) {
    const moves = partsOf(asked, isErc721).map((part) => ({ token, from, to, ...part }));
    return { moves, grants: [] };
  }
  if (spender === undefined) return NOTHING;
  const only = (grant: Grant): Intent => ({ moves: [], grants: [grant] });
  if (isOn !== undefined) return only(grantOfAll(token, from, spender, isOn));
  if (amount !== undefined) {
    return only((isErc721 ? grantOfOne : grantOfAmount)(token, from, spender, amount));
  }
  if (more === undefined) return NOTHING;
  const data = tokenFunctions.encodeFunctionData("allowance", [from, spender]) as Hex;
  const [reply] =
    block === null
      ? await callMany(tokens.transport, [{ to: token, data }], "latest")
      : [await askBefore(tokens, { from, to: token, data, value: 0n }, block)];
  const allowance = readWord(reply);
  if (allowance === null) return { ...NOTHING, lacksAllowance: true };
  return only(grantOfAmount(token, from, spender, allowance + more));
}

async function askBefore(tokens: Tokens, call: SimulatedCall, block: number): Promise<Hex | null> {
  const ending = await replay(tokens.transport, call, block - 1);
  return ending?.failure === null ? ending.output : null;
}

function decode(functions: Interface, data: Hex): Asked | null {
  try {
    const parsed = functions.parseTransaction({ data });
    const inputs = parsed?.fragment.inputs ?? [];
    return (
      parsed && Object.fromEntries(inputs.map(({ name }, index) => [name, parsed.args[index]]))
    );
  } catch {
    // Calldata that is cut short asks for nothing that we could name.
    return null;
  }
}

function partsOf(asked: Asked, isErc721: boolean): Pick<Move, "standard" | "tokenId" | "amount">[] {
  const { amount = 0n, id, ids = id === undefined ? undefined : [id], amounts = [amount] } = asked;
  if (ids === undefined) {
    return [
      isErc721
        ? { standard: "erc721", tokenId: amount, amount: 1n }
        : { standard: "erc20", tokenId: null, amount },
    ];
  }
  if (ids.length !== amounts.length) return [];
  return Array.from(ids, (tokenId, index) => ({
    standard: "erc1155",
    tokenId,
    amount: amounts[index] as bigint,
  }));
}
