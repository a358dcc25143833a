import {
  type Address,
  addressFromKey,
  broadcastTransaction,
  buildTransaction,
  type DecodedTransaction,
  encodeTransaction,
  type Hex,
  isApiError,
  prepareTransaction,
  type SendOptions,
  type SignedTransaction,
  signTransaction,
  type TransportOptions,
  type UnsignedTransaction,
} from "@x/onchain";
import { formatEther } from "ethers/utils";
import { tell } from "../terminal/tell.js";
import { Guard } from "./guard.js";
import type { Policy } from "./policy.js";
import { duplicate, isPricedAs, type Sent, settle } from "./repeats.js";

/** The signer's three ways to move money, behind one guard. It alone holds the key. */
export class Spender {
  readonly #key: string;
  readonly #address: Address;
  readonly #guard: Guard;
  readonly #sent: Sent[] = [];
  #queue: Promise<unknown> = Promise.resolve();

  constructor(key: string, policy: Policy) {
    this.#key = key;
    this.#address = addressFromKey(key);
    this.#guard = new Guard(policy);
  }

  /** A signature is as good as a send, since any node will take it. */
  sign(unsigned: UnsignedTransaction, chainId: number): SignedTransaction {
    const signed = signTransaction(unsigned, this.#key, chainId);
    report("Signed", this.#guard.admit(encodeTransaction(signed)));
    return signed;
  }

  broadcast(raw: Hex, node: TransportOptions): Promise<Hex> {
    return this.#inTurn(() => this.#deliver(raw, node));
  }

  /** `sendTransaction` in its steps, so that the guard sees the fees that the node fills in. */
  send(to: Hex | null, calldata: Hex, options: Omit<SendOptions, "privateKey">): Promise<Hex> {
    const {
      nonce,
      chainId,
      value,
      accessList,
      gasLimit,
      maxFeePerGas,
      maxPriorityFeePerGas,
      ...node
    } = options;
    const isPending = nonce === "pending";
    const wanted = buildTransaction(to, calldata, { chainId, value, nonce: isPending ? 0 : nonce });
    this.#guard.screen(wanted);
    const pricing = { accessList, gasLimit, maxFeePerGas, maxPriorityFeePerGas };

    return this.#inTurn(async () => {
      const alike = this.#sent.filter(
        (each) => each.to === wanted.to && each.value === wanted.value && each.data === wanted.data,
      );
      const last = alike.at(-1);
      if (last !== undefined && isPending) throw duplicate(last);
      const tries = alike.filter((each) => each.nonce === wanted.nonce);
      try {
        // Signed anew with today's fees, a retry would hear "nonce too low" of its own first try.
        const same = tries.findLast((each) => isPricedAs(each, pricing));
        return await this.#deliver(same?.raw ?? (await this.#signAnew(wanted, options)), node);
      } catch (error) {
        if (tries.length === 0 || !isApiError(error) || error.code !== "rejected") throw error;
        return settle(tries, error, node);
      }
    });
  }

  async #signAnew(
    { to, data, chainId }: UnsignedTransaction,
    options: Omit<SendOptions, "privateKey">,
  ): Promise<Hex> {
    const unsigned = await prepareTransaction(to, data, { ...options, from: this.#address });
    // A node that is behind would name the nonce of our last payment, and so have it replaced.
    if (options.nonce === "pending") unsigned.nonce = this.#freeNonce(unsigned.nonce);
    return encodeTransaction(signTransaction(unsigned, this.#key, chainId));
  }

  async #deliver(raw: Hex, node: TransportOptions): Promise<Hex> {
    const transaction = this.#guard.admit(raw);
    const remember = (isAccepted: boolean): void => {
      if (transaction.from === this.#address) this.#sent.push({ ...transaction, raw, isAccepted });
    };
    report("Broadcasting", transaction);
    try {
      const hash = await broadcastTransaction(raw, node);
      remember(true);
      return hash;
    } catch (error) {
      if (!isApiError(error) || error.code === "outcome_unknown") remember(false);
      throw error;
    }
  }

  #freeNonce(least: number): number {
    const taken = new Set(this.#sent.filter((each) => each.isAccepted).map((each) => each.nonce));
    let nonce = least;
    while (taken.has(nonce)) nonce++;
    return nonce;
  }

  // One at a time, or racing sends would all be told the same "pending" nonce.
  #inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => {});
    return result;
  }
}

// The client's log keeps this line, though the agent may never see the reply.
function report(action: string, { hash, nonce, to, value }: DecodedTransaction): void {
  tell(`${action} ${hash}: nonce ${nonce}, ${formatEther(value)} ether to ${to}`);
}
