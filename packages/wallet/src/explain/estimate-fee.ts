import { type BlockHeader, chainRules, readQuantity, type Transport } from "@x/evm";
import { askDataFee, withGasMargin } from "@x/signer/toolkit";
import type { Tokens } from "@x/token/toolkit";
import { probeNitro } from "./arbitrum.js";
import { askOptional } from "./ask-optional.js";
import { requestOf, type Simulation } from "./simulate.js";
import type { SimulatedCall, Subject, Terms } from "./subject.js";

// EIP-4844's GAS_PER_BLOB.
const BLOB_GAS = 131_072n;

/** The gas of a transaction's blobs, which has a price of its own. */
export function blobGasOf({ blobVersionedHashes = [] }: SimulatedCall): bigint {
  return BigInt(blobVersionedHashes.length) * BLOB_GAS;
}

/** The fee at today's prices, with blobs and a rollup's data; `null` if the node cannot tell. */
export async function estimateFee(
  tokens: Tokens,
  { call, terms }: Subject,
  simulation: Simulation,
  head: BlockHeader,
): Promise<bigint | null> {
  const { transport, chainId } = tokens;
  const blobGas = blobGasOf(call);
  const nitro = await probeNitro(transport);
  const paysTip = nitro?.collectsTips ?? !chainRules(chainId).ignoresTips;
  const [gas, price, blobPrice] = await Promise.all([
    askChargedGas(tokens, call, simulation, nitro !== null),
    terms === null
      ? askQuantity(transport, "eth_gasPrice", [])
      : priceOf(paysTip ? terms : { ...terms, maxTip: 0n }, head),
    blobGas === 0n ? 0n : askQuantity(transport, "eth_blobBaseFee", []),
  ]);
  if (gas === null || price === null || blobPrice === null) return null;
  const { to, data, value } = call;
  const dataFee = await askDataFee(transport, {
    type: 2,
    chainId,
    nonce: terms?.nonce ?? 0,
    to,
    data,
    value,
    gasLimit: gas,
    maxFeePerGas: price,
    maxPriorityFeePerGas: price,
    accessList: [],
  });
  return gas * price + blobGas * blobPrice + dataFee;
}

async function askChargedGas(
  { transport, chainId }: Tokens,
  call: SimulatedCall,
  { gasUsed }: Simulation,
  isNitro: boolean,
): Promise<bigint | null> {
  const estimate = (): Promise<bigint | null> =>
    askQuantity(transport, "eth_estimateGas", [requestOf(call)]);
  if (chainRules(chainId).chargesGasLimit) {
    if (call.gas !== undefined) return call.gas;
    // The limit that our signer would give it.
    const needed = await estimate();
    return needed === null ? null : withGasMargin(needed, call.data, chainId);
  }
  // Nitro charges for a transaction's data in gas, which a simulation without a price leaves out.
  return isNitro ? ((await estimate()) ?? gasUsed) : (gasUsed ?? estimate());
}

function priceOf({ maxPrice, maxTip }: Terms, { baseFeePerGas }: BlockHeader): bigint {
  const price = (baseFeePerGas ?? 0n) + maxTip;
  return price < maxPrice ? price : maxPrice;
}

function askQuantity(node: Transport, method: string, params: unknown[]): Promise<bigint | null> {
  return askOptional(node, method, params, (result) => readQuantity(result) ?? undefined);
}
