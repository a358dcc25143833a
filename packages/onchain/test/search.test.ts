import { expect, test } from "vitest";
import { onchain } from "../src/index.js";

// Model-labelled: what someone who does not know our names might ask, and the function they need.
const QUERIES = [
  ["who sent tokens to this wallet", "fetchTransfers"],
  ["derive address", "addressFromKey"],
  ["token history of an account", "history"],
  ["NFTs received by an address", "fetchTransfers"],
  ["ERC-20 transfers in a block range", "fetchTransfers"],
  ["fetch trasnfers", "fetchTransfers"],
  ["resume a long scan", "streamTransfers"],
  ["decode an event log", "parseLog"],
  ["transfers in a receipt", "parseLogs"],
  ["event topic hashes", "transferTopics"],
  ["what is my wallet adress", "addressFromKey"],
  ["send ETH", "sendTransaction"],
  ["pay someone", "sendTransaction"],
  ["send tokens", "transferCall"],
  ["deploy a contract", "sendTransaction"],
  ["sign offline", "signTransaction"],
  ["estimate gas", "prepareTransaction"],
  ["next nonce", "prepareTransaction"],
  ["speed up a stuck transaction", "bumpFees"],
  ["has my transaction been mined", "waitForReceipt"],
  ["wait for confirmations", "waitForReceipt"],
  ["submit a raw transaction", "broadcastTransaction"],
  ["who signed this raw transaction", "decodeTransaction"],
  ["serialize a transaction", "encodeTransaction"],
  ["sign with a KMS", "signingHash"],
  ["convert ether to wei", "toWei"],
  ["markdown docs", "renderDoc"],
  ["is this manifest valid", "validateManifest"],
];

test.each(QUERIES)("%j finds %s in the top three", (words, name) => {
  expect(onchain.search(words, { limit: 3 }).map((match) => match.name)).toContain(name);
});

test("each function is the first hit for its own name, and for its twin's", () => {
  for (const { name, hints } of onchain.manifest().modules.flatMap((each) => each.functions)) {
    const names = onchain.search(name).map((match) => match.name);
    expect(names[0]).toBe(hints.twinOf ?? name);
    expect(names.filter((each) => each.startsWith("try"))).toEqual([]);
  }
});
