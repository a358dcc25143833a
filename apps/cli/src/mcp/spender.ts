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
import { Guard, refusal } from "./guard.js";
import type { Policy } from "./policy.js";

/** One of this run's own transactions, which a node has or may have. */
interface Sent extends DecodedTransaction {
  readonly raw: Hex;
  readonly isAccepted: boolean;
}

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
    const isRepriced = [accessList, gasLimit, maxFeePerGas, maxPriorityFeePerGas].some(
      (each) => each !== undefined,
    );

    return this.#inTurn(async () => {
      const alike = this.#sent.filter(
        (each) => each.to === wanted.to && each.value === wanted.value && each.data === wanted.data,
      );
      const earlier = alike.findLast((each) => isPending || each.nonce === wanted.nonce);
      if (earlier !== undefined && isPending) throw duplicate(earlier);
      // Signed anew with today's fees, a retry would hear "nonce too low" of its own first try.
      if (earlier !== undefined && !isRepriced) return this.#deliver(earlier.raw, node);
      const unsigned = await prepareTransaction(to, calldata, { ...options, from: this.#address });
      // A node that is behind would name the nonce of our last payment, and so have it replaced.
      if (isPending) unsigned.nonce = this.#freeNonce(unsigned.nonce);
      return this.#deliver(encodeTransaction(signTransaction(unsigned, this.#key, chainId)), node);
    });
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

// A client that has timed out never saw the first hash, and nothing here can tell whether it did.
function duplicate({ hash, nonce, raw, isAccepted }: Sent): Error {
  return refusal(
    "possible_duplicate",
    `The same payment ${isAccepted ? "went" : "may have gone"} out as ${hash}, with nonce ${nonce}. To retry it safely, pass that nonce. Only to pay a second time, pass the next free nonce, which prepareTransaction gives.`,
    { hash, nonce, raw },
  );
}

// The client's log keeps this line, though the agent may never see the reply.
function report(action: string, { hash, nonce, to, value }: DecodedTransaction): void {
  tell(`${action} ${hash}: nonce ${nonce}, ${formatEther(value)} ether to ${to}`);
}
