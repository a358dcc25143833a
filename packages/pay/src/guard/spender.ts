import { isApiError } from "@x/descripex";
import { createTransport } from "@x/evm";
import {
  type Address,
  addressFromKey,
  broadcastTransaction,
  buildTransaction,
  type DecodedTransaction,
  decodeTransaction,
  encodeTransaction,
  type Hex,
  prepareTransaction,
  type SendOptions,
  type SignedTransaction,
  signTransaction,
  type TransportOptions,
  type UnsignedTransaction,
} from "@x/signer";
import { askDataFee, broadcastNew } from "@x/signer/toolkit";
import { Guard } from "./guard.js";
import { duplicate, isPricedAs, type Sent, settle } from "./repeats.js";
import type { GuardRules } from "./rules.js";

/** Hears of each transaction that the guard has admitted, just before it leaves the process. */
export type OnLeave = (action: "Signed" | "Broadcasting", transaction: DecodedTransaction) => void;

/** The signer's three ways to move money, behind one guard. It alone holds the key. */
export class Spender {
  readonly #key: string;
  readonly #address: Address;
  readonly #guard: Guard;
  readonly #onLeave: OnLeave | undefined;
  readonly #sent: Sent[] = [];
  #queue: Promise<unknown> = Promise.resolve();

  constructor(key: string, rules: GuardRules, onLeave?: OnLeave) {
    this.#onLeave = onLeave;
    this.#key = key;
    this.#address = addressFromKey(key);
    this.#guard = new Guard(rules);
  }

  /** A signature is as good as a send, since any node will take it. */
  sign(unsigned: UnsignedTransaction, chainId: number): SignedTransaction {
    const signed = signTransaction(unsigned, this.#key, chainId);
    this.#onLeave?.("Signed", this.#guard.admit(encodeTransaction(signed)));
    return signed;
  }

  broadcast(raw: Hex, node: TransportOptions): Promise<Hex> {
    return this.#inTurn(() => this.#deliver(raw, node, broadcastTransaction));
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
        const raw = same?.raw ?? (await this.#signAnew(wanted, options));
        // An earlier run may have sent these very bytes, if the node's "pending" ignores its pool.
        return await this.#deliver(raw, node, isPending ? broadcastNew : broadcastTransaction);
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

  async #deliver(raw: Hex, node: TransportOptions, broadcast: typeof broadcastNew): Promise<Hex> {
    const decoded = decodeTransaction(raw);
    this.#guard.screen(decoded);
    const transaction = this.#guard.admit(raw, await askDataFee(createTransport(node), decoded));
    const remember = (isAccepted: boolean): void => {
      if (transaction.from === this.#address) this.#sent.push({ ...transaction, raw, isAccepted });
    };
    this.#onLeave?.("Broadcasting", transaction);
    try {
      const hash = await broadcast(raw, node);
      remember(true);
      return hash;
    } catch (error) {
      if (!isApiError(error)) remember(false);
      else if (error.code === "outcome_unknown") remember(error.reason === "already_known");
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
