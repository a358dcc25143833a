import { strictEqual } from "node:assert";
import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Account, startDevnet } from "@x/devnet";
import { limitsLeft, pay } from "@x/pay";
import Libsql from "libsql";
import pg from "pg";
import { type Contender, race } from "../measure.js";

const HISTORY = 100_000;

/** Median milliseconds of a payment, with a new journal and a long one; and of the first with the long one. */
export async function timeLongJournal(
  server: string | undefined,
  idPrefix: string,
): Promise<{ short: number; long: number; first: number }> {
  const chain = await startDevnet();
  const [short, long] = [await createJournal(server), await createJournal(server)];
  try {
    const { chainId, accounts } = chain;
    const token = await chain.deploy("custom", ["USDC", 6]);
    const names = { USDC: token.address, Bob: accounts[3].address };
    const limits = ["1000000 USDC per week", "1000000 USDC", "1 ETH per day"];
    const policy = { chainId, payees: ["Bob"], limits };
    const shared = { chainId, rpcUrl: chain.url, names, policy };
    const payer =
      ({ privateKey }: Account, journal: string): Contender =>
      (round) =>
      async () => {
        const payment = { id: `next-${round}`, to: "Bob", amount: `${round + 2} USDC` };
        const { status } = await pay(payment, { ...shared, privateKey, journal, agent: true });
        strictEqual(status, "paid");
      };

    const [, newcomer, veteran] = accounts;
    for (const { address } of [newcomer, veteran]) await token.send("mint", [address, 10n ** 12n]);
    await chain.rpc("anvil_setNonce", [veteran.address, `0x${HISTORY.toString(16)}`]);
    await payer(newcomer, short.location)(-1)();
    await payer(veteran, long.location)(-1)();
    await execute(long.location, historySql(Date.now() - 3_600_000, idPrefix));
    const [week] = await limitsLeft({ ...shared, journal: long.location, from: veteran.address });
    strictEqual(week?.left.text, "900000 USDC");

    const start = performance.now();
    await payer(veteran, long.location)(100)();
    const first = performance.now() - start;
    const medians = await race(
      { short: payer(newcomer, short.location), long: payer(veteran, long.location) },
      41,
    );
    return { ...medians, first };
  } finally {
    await Promise.all([chain.stop(), short.remove(), long.remove()]);
  }
}

// Copies the one real payment, as finalized payments of the same sender within every limit's period.
function historySql(since: number, idPrefix: string): string {
  const numbers = `WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < ${HISTORY})`;
  const same = `batch, chain_id, sender, payee, kind, token, amount, symbol, decimals, call_to,
    call_value, call_data, forecast_debit, forecast_credit, forecast_events, confirmations, newest_hash,
    worst_fee, fee_ceiling, abandoned, status, transaction_hash, block_number, block_hash, sent, received, fee, revision`;
  const signed = `revision, hash, raw, purpose, gas_limit, max_fee_per_gas, max_priority_fee_per_gas,
    signed_at, signed_block`;
  const time = `CAST(${since} AS BIGINT) + n`;
  return `
    ${numbers} INSERT INTO pay_payments (position, id, nonce, recorded_at, mined_at, finalized, ${same})
      SELECT n + 1, '${idPrefix}' || n, n - 1, ${time}, ${time}, 1, ${same} FROM numbers, pay_payments;
    ${numbers} INSERT INTO pay_transactions (payment_id, nonce, ${signed})
      SELECT '${idPrefix}' || n, n - 1, ${signed} FROM numbers, pay_transactions;
    ${numbers} INSERT INTO pay_charges (chain_id, sender, asset, mined_at, position, payment_id, amount, total)
      SELECT chain_id, sender, asset, ${time}, n, '${idPrefix}' || n, '1000000', n || '000000' FROM numbers, pay_charges;
    DELETE FROM pay_charges WHERE payment_id = 'next--1'`;
}

async function createJournal(
  server: string | undefined,
): Promise<{ location: string; remove(): Promise<void> }> {
  if (server === undefined) {
    const folder = mkdtempSync(join(tmpdir(), "pay-bench-"));
    const remove = async (): Promise<void> => rmSync(folder, { recursive: true });
    return { location: join(folder, "payments.db"), remove };
  }
  const name = `pay_bench_${randomBytes(6).toString("hex")}`;
  await execute(server, `CREATE DATABASE ${name}`);
  const url = new URL(server);
  url.pathname = `/${name}`;
  return {
    location: url.href,
    remove: () => execute(server, `DROP DATABASE ${name} WITH (FORCE)`),
  };
}

async function execute(location: string, sql: string): Promise<void> {
  if (!location.startsWith("postgres")) return void new Libsql(location).exec(sql);
  const client = new pg.Client(location);
  await client.connect();
  await client.query(sql).finally(() => client.end());
}
