// Node imports this file as it is, and Chromium runs it bundled.
import { discoverable, validateManifest } from "@x/discoverable";
import { balanceOf, history, onchain, statement } from "@x/onchain";
import * as signer from "@x/signer";
import * as transfer from "@x/transfer";
import transferManifest from "@x/transfer/manifest.json" with { type: "json" };

const plain = (result) => (result.ok ? result.value : result.error.toJSON());

export const parse = (logs) => ({
  each: logs.map((log) => plain(transfer.tryParseLog(log))),
  all: plain(transfer.tryParseLogs(logs)),
});

export const sign = (payments) =>
  payments.map(({ privateKey, to, data, options }) => {
    const unsigned = signer.buildTransaction(to, data, options);
    const signed = signer.signTransaction(unsigned, privateKey, options.chainId);
    const raw = signer.encodeTransaction(signed);
    return {
      raw,
      address: signer.addressFromKey(privateKey),
      decoded: signer.decodeTransaction(raw),
    };
  });

export const readKeys = (keys) => keys.map((key) => plain(signer.tryAddressFromKey(key)));

export async function discover(log) {
  const library = discoverable([transfer.transferModule], { manifests: [transferManifest] });
  return {
    manifest: onchain.manifest(),
    found: onchain.search("send a transaction"),
    contract: library.describe("transfer", "parseLog"),
    called: await library.call("transfer", "parseLog", { log }),
    refused: await library.call("transfer", "parseLog", { lgo: log }),
    valid: validateManifest({ version: "1.0", modules: [{}] }).ok,
  };
}

export async function sendAndFetch({ token, calldata, rpcUrl, ...options }) {
  const hash = await signer.sendTransaction(token, calldata, { rpcUrl, ...options });
  const { blockNumber } = await signer.waitForReceipt(hash, { rpcUrl });
  return transfer.fetchTransfers({ fromBlock: blockNumber, toBlock: blockNumber }, { rpcUrl });
}

export async function ask({ account, ...options }) {
  return {
    balance: (await balanceOf(account, "COIN", options)).text,
    moved: (await history({ to: account, token: "COIN" }, options)).movements.map(
      ({ text }) => text,
    ),
    unexplained: (await statement(account, {}, options)).rows.map((row) => row.unexplained.amount),
  };
}
