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

/** A contract on the chain. */
export interface Deployed {
  readonly address: Hex;
  encode(fn: string, args?: readonly unknown[]): Hex;
  /** Calls a view function, and gives its first result. */
  read<Value = unknown>(fn: string, args?: readonly unknown[]): Promise<Value>;
  /** Sends from an unlocked account (the first, unless given), and waits until it is mined. */
  send(fn: string, args?: readonly unknown[], from?: Hex): Promise<RawReceipt>;
}

/** A local chain that mines a block for each transaction. */
export interface Devnet extends Anvil {
  readonly chainId: number;
  /** Ten of them. */
  readonly accounts: readonly [Account, Account, Account, Account, ...Account[]];
  rpc<Value = unknown>(method: string, params?: readonly unknown[]): Promise<Value>;
  /** Deploys from the first account. */
  deploy(contract: ContractKind | Artifact, args?: readonly unknown[]): Promise<Deployed>;
  /** A contract that is on the chain already. */
  at(contract: ContractKind | Artifact, address: Hex): Deployed;
}

/** How to start anvil. */
export interface DevnetOptions {
  /** A free one, unless given. */
  readonly port?: number;
  /** More arguments for anvil. */
  readonly args?: readonly string[];
}

// anvil's default, which it prints at every start.
const MNEMONIC = "test test test test test test test test test test test junk";

/** Starts a chain of its own. Call `stop` when done. */
export async function startDevnet({ port = 0, args = [] }: DevnetOptions = {}): Promise<Devnet> {
  const root = HDNodeWallet.fromPhrase(MNEMONIC, "", "m/44'/60'/0'/0");
  const accounts = Array.from({ length: 10 }, (_, index) => {
    const { address, privateKey } = root.deriveChild(index);
    return { address, privateKey };
  }) as unknown as Devnet["accounts"];
  const { url, stop } = await startAnvil(port, args);

  async function transact(from: Hex, to: Hex | null, data: string): Promise<RawReceipt> {
    const hash = await rpc(url, "eth_sendTransaction", [{ from, to, data }]);
    // anvil answers before it has mined.
    for (let tries = 0; tries < 4000; tries++) {
      const receipt = await rpc<RawReceipt | null>(url, "eth_getTransactionReceipt", [hash]);
      if (receipt?.status === "0x1") return receipt;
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
      send: (fn, values, from = accounts[0].address) => transact(from, address, encode(fn, values)),
    };
  }

  return {
    url,
    stop,
    chainId: Number(await rpc(url, "eth_chainId")),
    accounts,
    rpc: (method, params) => rpc(url, method, params),
    at,
    async deploy(contract, values) {
      const artifact = resolve(contract);
      const data = artifact.bytecode + new Interface(artifact.abi).encodeDeploy(values).slice(2);
      const receipt = await transact(accounts[0].address, null, data);
      return at(artifact, receipt.contractAddress as Hex);
    },
  };
}

function resolve(contract: ContractKind | Artifact): Artifact {
  return typeof contract === "string" ? artifactOf(contract) : contract;
}
