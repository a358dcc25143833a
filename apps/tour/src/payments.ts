import { type Payment, tryPay } from "@x/pay";
import { heading, table } from "./print.js";
import type { Scene } from "./scene.js";

const PAYMENTS = [
  { id: "invoice-1", to: "Bob", amount: "1.5 ETH" },
  { id: "invoice-2", to: "Bob", amount: "250.25 COIN" },
  { id: "invoice-3", to: "Bob", amount: "DEED #7" },
  { id: "invoice-4", to: "Bob", amount: "3 ITEM #2" },
];

/** Alice pays Bob by name, asks for the same payments again, and then for one too many. */
export async function payTwice(scene: Scene): Promise<void> {
  heading("4. Alice pays Bob on a local chain.  pay({ id, to, amount }, options)");
  await show(scene, PAYMENTS);

  heading("5. Her script runs again. The ids are in her journal, so nothing is paid twice.");
  await show(scene, PAYMENTS);

  heading("6. Her policy allows 300 COIN a week.");
  await show(scene, [{ id: "invoice-5", to: "Bob", amount: "100 COIN" }]);
}

async function show({ alice }: Scene, payments: readonly Payment[]): Promise<void> {
  const rows: string[][] = [];
  for (const payment of payments) {
    const result = await tryPay(payment, alice);
    const outcome = result.ok
      ? [
          result.value.repeated ? `already ${result.value.status}` : result.value.status,
          `${result.value.transactionHash?.slice(0, 18)}…`,
        ]
      : ["refused", result.error.message];
    rows.push([payment.id, payment.amount, ...outcome]);
  }
  table(rows);
}
