import assert from "node:assert/strict";

const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0n);

/** Holds what the library said against the chain's balances. */
export async function judge({ world, adversary, story, earlier, reported, listed, left, count }) {
  const { payments, sender, limits, funds } = story;
  const { rpc, token } = world;
  const balanceOf = async (account, asset) =>
    BigInt(
      asset === "ETH"
        ? await rpc("eth_getBalance", [account, "latest"])
        : await rpc("eth_call", [
            { to: token.address, data: token.encode("balanceOf", [account]) },
            "latest",
          ]),
    );
  const statusOf = (id) => listed.find((result) => result.id === id)?.status ?? "never recorded";
  const paid = payments.filter(({ id }) => statusOf(id) === "paid");
  for (const { id } of payments) count(`ids ${statusOf(id)}`);

  const mined = adversary.mined();
  const unasked = mined.some((each) => each.author === "earlier" && each.succeeded)
    ? [earlier]
    : [];
  for (const { to, asset } of payments) {
    const due = sum(
      [...paid, ...unasked].filter((each) => each.to === to).map(({ units }) => units),
    );
    assert.equal(
      await balanceOf(to, asset),
      due,
      "a payee holds other than its paid ids, once each",
    );
  }

  const unaskedTokens = sum(unasked.map(({ asset, units }) => (asset === "TKN" ? units : 0n)));
  const costOf = (author) =>
    sum(mined.filter((each) => each.author === author).map(({ fee, value }) => fee + value));
  const walletFees = sum(mined.filter(({ author }) => author === "wallet").map(({ fee }) => fee));
  const spent = {
    TKN: funds - (await balanceOf(sender.address, "TKN")) - unaskedTokens,
    ETH: funds - (await balanceOf(sender.address, "ETH")) - costOf("foreign") - costOf("earlier"),
  };
  for (const [index, asset] of ["TKN", "ETH"].entries()) {
    const expected = limits[asset] > spent[asset] ? limits[asset] - spent[asset] : 0n;
    assert.equal(
      left[index].left.amount,
      expected,
      `limitsLeft is not what the chain left of ${asset}`,
    );
  }

  // A mined payment counts at its true cost. Only a reorganisation deeper than `confirmations`, or
  // the fee of a wallet's own speed-up, can raise that cost afterwards.
  const { undoneDeep } = adversary;
  const redone = mined.filter(({ nonce }) => undoneDeep.some((each) => each.nonce === nonce));
  const revived = redone.filter(({ nonce }) =>
    undoneDeep.some((old) => old.nonce === nonce && !isPayment(old, story)),
  );
  const revivedUnits = (asset) =>
    sum(
      revived
        .map(({ hash }) => listed.find(({ transactionHash }) => transactionHash === hash))
        .filter((result) => result?.sent && (result.sent.token === null) === (asset === "ETH"))
        .map(({ sent }) => sent.amount),
    );
  const excused = {
    TKN: revivedUnits("TKN"),
    ETH: revivedUnits("ETH") + walletFees + sum(redone.map(({ fee }) => fee)),
  };
  for (const asset of ["TKN", "ETH"]) {
    assert.ok(spent[asset] <= limits[asset] + excused[asset], `the limit of ${asset} was passed`);
    if (spent[asset] > limits[asset]) count(`limit of ${asset} passed, for a documented cause`);
  }

  for (const { id, status, transactionHash, finalized } of reported) {
    if (status === "pending" || status === "refused") continue;
    assert.ok(adversary.everMined.has(transactionHash), `${id} was ${status} by bytes never mined`);
    if (finalized || !undoneDeep.some(({ hash }) => hash === transactionHash)) {
      assert.equal(statusOf(id), status, `${id} changed its outcome without a reorganisation`);
    }
  }
  count("paid by a wallet's speed-up", mined.filter(({ author }) => author === "wallet").length);
}

function isPayment({ to, succeeded, author }, { sender }) {
  return succeeded && /payer|wallet/.test(author) && to !== sender.address;
}
