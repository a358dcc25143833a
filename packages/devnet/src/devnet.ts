import { setTimeout as sleep } from "node:timers/promises";
import { Interface } from "ethers/abi";
import { getAddress } from "ethers/address";
import { HDNodeWallet } from "ethers/wallet";
import { type Anvil, startAnvil } from "./anvil.js";
import type { Artifact } from "./compile.js";
import { artifactOf, type ContractKind } from "./contracts.js";
import { rpc } from "./rpc.js";

type Hex = `0x${string}`;

/** An account that holds 10,000 ETH. Its key is public: never use it on another chain. */
export interface Account {
  readonly address: Hex;
  readonly privateKey: Hex;
}

/** A receipt as the node sends it. */
export interface RawReceipt {
  readonly transactionHash: Hex;
  readonly blockNumber: Hex;
  readonly status: Hex;
  readonly contractAddress: Hex | null;
  readonly logs: readonly Record<string, unknown>[];
}

/** What a transaction may have besides its sender, recipient and data. */
interface SendOptions {
  readonly value?: bigint;
  readonly gas?: number;
  /** Gives the receipt of a revert, which otherwise throws. Set `gas` too: no estimate would pass. */
  readonly mayFail?: boolean;
}

/** A transaction from an unlocked account: the first, unless given. */
interface Sent extends SendOptions {
  readonly from?: Hex | undefined;
  readonly to: Hex | null;
  readonly data?: string;
}

/** A contract on the chain. */
export interface Deployed {
  readonly address: Hex;
  encode(fn: string, args?: readonly unknown[]): Hex;
  /** Calls a view function, and gives its first result. */
  read<Value = unknown>(fn: string, args?: readonly unknown[]): Promise<Value>;
  /** Sends from an unlocked account (the first, unless given), and waits until it is mined. */
  send(
    fn: string,
    args?: readonly unknown[],
    from?: Hex,
    options?: SendOptions,
  ): Promise<RawReceipt>;
}

/** A local chain that mines a block for each transaction. */
export interface Devnet extends Anvil {
  readonly chainId: number;
  /** Ten of them. */
  readonly accounts: readonly [Account, Account, Account, Account, ...Account[]];
  rpc<Value = unknown>(method: string, params?: readonly unknown[]): Promise<Value>;
  /** Sends, and waits until it is mined. */
  send(transaction: Sent): Promise<RawReceipt>;
  /** Deploys from the first account. */
  deploy(contract: ContractKind | Artifact, args?: readonly unknown[]): Promise<Deployed>;
  /** A contract that is on the chain already. */
  at(contract: ContractKind | Artifact, address: Hex): Deployed;
}

/** How to start anvil. */
export interface DevnetOptions {
  /** A free one, unless given. */
  readonly port?: number;
  /** Such as `"prague"`. The newest, unless given. */
  readonly hardfork?: string;
  /** Seconds between blocks, in place of a block for each transaction. */
  readonly blockTime?: number;
  readonly chainId?: number;
  /** The time of block 0, in seconds since 1970. */
  readonly timestamp?: number;
  /** Keeps the state of only so many recent blocks, as a node that is no archive does. */
  readonly keepStates?: number;
  /** More arguments for anvil. */
  readonly args?: readonly string[];
}

// anvil's default, which it prints at every start.
const MNEMONIC = "test test test test test test test test test test test junk";

const FLAGS = {
  hardfork: "--hardfork",
  blockTime: "--block-time",
  chainId: "--chain-id",
  timestamp: "--timestamp",
  keepStates: "--prune-history",
} as const;

/** Starts a chain of its own. Call `stop` when done. */
export async function startDevnet(options: DevnetOptions = {}): Promise<Devnet> {
  const { port = 0, args = [] } = options;
  const flags = Object.entries(FLAGS).flatMap(([option, flag]) => {
    const value = options[option as keyof typeof FLAGS];
    return value === undefined ? [] : [flag, String(value)];
  });
  const root = HDNodeWallet.fromPhrase(MNEMONIC, "", "m/44'/60'/0'/0");
  const accounts = Array.from({ length: 10 }, (_, index) => {
    const { address, privateKey } = root.deriveChild(index);
    return { address, privateKey };
  }) as unknown as Devnet["accounts"];
  const { url, stop } = await startAnvil(port, [...flags, ...args]);

  async function send(transaction: Sent): Promise<RawReceipt> {
    const { from = accounts[0].address, to, data, value, gas, mayFail } = transaction;
    const hash = await rpc(url, "eth_sendTransaction", [
      { from, to, data, value: toQuantity(value), gas: toQuantity(gas) },
    ]);
    // anvil answers before it has mined.
    for (let tries = 0; tries < 4000; tries++) {
      const receipt = await rpc<RawReceipt | null>(url, "eth_getTransactionReceipt", [hash]);
      if (receipt !== null && (receipt.status === "0x1" || mayFail)) return receipt;
      if (receipt !== null) throw new Error(`Transaction ${hash} reverted.`);
      await sleep(5);
    }
    throw new Error(`Transaction ${hash} was not mined. Is automatic mining off?`);
  }

  function at(contract: ContractKind | Artifact, address: Hex): Deployed {
    const abi = new Interface(resolve(contract).abi);
    const encode: Deployed["encode"] = (fn, values) => abi.encodeFunctionData(fn, values) as Hex;
    return {
      address: getAddress(address) as Hex,
      encode,
      async read(fn, values) {
        const call = { to: address, data: encode(fn, values) };
        return abi.decodeFunctionResult(fn, await rpc<Hex>(url, "eth_call", [call, "latest"]))[0];
      },
      send: (fn, values, from, more) =>
        send({ ...more, from, to: address, data: encode(fn, values) }),
    };
  }

  return {
    url,
    stop,
    chainId: Number(await rpc(url, "eth_chainId")),
    accounts,
    rpc: (method, params) => rpc(url, method, params),
    at,
    send,
    async deploy(contract, values) {
      const artifact = resolve(contract);
      const data = artifact.bytecode + new Interface(artifact.abi).encodeDeploy(values).slice(2);
      const receipt = await send({ to: null, data });
      return at(artifact, receipt.contractAddress as Hex);
    },
  };
}

function resolve(contract: ContractKind | Artifact): Artifact {
  return typeof contract === "string" ? artifactOf(contract) : contract;
}

function toQuantity(value: bigint | number | undefined): string | undefined {
  return value === undefined ? undefined : `0x${value.toString(16)}`;
}
