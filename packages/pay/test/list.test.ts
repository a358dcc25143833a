import { describe, expect, test } from "vitest";
import { listPayments, pay, payAll } from "../src/index.js";
import { checkPayments } from "../src/toolkit.js";
import { databases } from "./journals.js";
import { ETHER, errorOf, newAddress, refusal, useStage } from "./stage.js";

for (const database of databases()) {
  describe.skipIf(database.isMissing)(`on ${database.name}`, () => {
    const stage = useStage(database);
    const listOf = (length, amount = (index) => `${index + 1} wei`) =>
      Array.from({ length }, (_, index) => ({
        id: `row-${index}`,
        to: "Bob",
        amount: amount(index),
      }));

    test("keeps at most 64 in the pool, over all calls, and resumes", async () => {
      await stage.stopMining();
      const list = listOf(70);
      const options = { ...stage.options, wait: 0, batch: "june" };
      const first = await payAll(list, options);
      await pay({ id: "extra", to: "Carol", amount: "1 wei" }, { ...options, batch: undefined });
      expect(Number((await stage.rpc("txpool_status")).pending)).toBe(64);
      expect(first.map(({ status }) => status)).toEqual(list.map(() => "pending"));
      expect(first.findIndex(({ transactionHash }) => transactionHash === null)).toBe(64);

      await stage.mine();
      await stage.rpc("evm_setAutomine", [true]);
      const progress = [];
      const results = await payAll(list, {
        ...options,
        wait: undefined,
        onProgress: (p) => progress.push(p),
      });
      expect(results.map(({ id, status, repeated }) => [id, status, repeated])).toEqual(
        list.map(({ id }, index) => [id, "paid", index < 64]),
      );
      expect(progress.at(0)).toEqual({ stage: "checking", done: 70, total: 70 });
      expect(progress.at(-1)).toEqual({ stage: "paying", done: 70, total: 70 });
      expect(await stage.etherOf(stage.names.Bob)).toBe((70n * 71n) / 2n);

      const ids = async (filter) =>
        (await listPayments({ journal: options.journal, ...filter })).map(({ id }) => id);
      expect(await ids({ batch: "june" })).toEqual(list.map(({ id }) => id));
      expect(await ids({ limit: 2 })).toEqual(["row-68", "row-69"]);
      expect(await ids({ agent: true })).toHaveLength(50);
      expect(await ids({ id: "row-3", from: stage.sender, status: "paid" })).toEqual(["row-3"]);
      for (const filter of [
        { batch: "july" },
        { chainId: 1 },
        { from: newAddress() },
        { status: "failed" },
      ]) {
        expect(await ids(filter)).toEqual([]);
      }
    });

    test("reports all faults with their indexes, and sends nothing", async () => {
      await pay({ id: "old", to: "Bob", amount: "100 USDC" }, stage.options);
      const list = [
        { id: "old", to: "Bob", amount: "100 USDC" },
        { id: "a", to: "Mallory", amount: "1 USDC" },
        { id: "b", to: "Bob", amount: "1,500 USDC" },
        { id: "c", to: "Bob", amount: "400 USDC" },
        { id: "c", to: "Carol", amount: "400 USDC" },
        { id: "d", to: newAddress(), amount: "1 ETH" },
        { id: "e", to: "Carol", amount: "400 USDC" },
        { id: "f", to: "Carol", amount: "300 USDC" },
        { id: "g", to: "Carol", amount: "200 USDC" },
        null,
      ];
      const options = { ...stage.options, policy: stage.policy(["800 USDC per day", "5 ETH"]) };
      const error = await errorOf(payAll(list, options));
      expect(error.code).toBe("unknown_name");
      expect(
        error.faults.map(({ index, id, code, reason }) => [
          index,
          id,
          code === "not_allowed" ? reason : code,
        ]),
      ).toEqual([
        [1, "a", "unknown_name"],
        [2, "b", "invalid_amount"],
        [4, "c", "id_conflict"],
        [5, "d", "payee"],
        [6, "e", "over_limit"],
        [7, "f", "would_fail"],
        [9, null, "invalid_payment"],
      ]);
      const check = await checkPayments(list, options);
      expect(check.faults).toEqual(error.faults);
      expect(check.results[0]).toMatchObject({ status: "paid", repeated: true });
      expect(check.totals[0]).toMatchObject({
        total: { text: "1300 USDC" },
        balance: { text: "900 USDC" },
        count: 4,
      });
      expect(await stage.minedCount()).toBe(1);
    });

    test("refuses a row whose limit another process has used up since the check", async () => {
      const options = { ...stage.options, policy: stage.policy(["100 USDC"], { fees: "1 ETH" }) };
      const onChecked = async () => {
        await pay({ id: "rival", to: "Carol", amount: "30 USDC" }, options);
      };
      const results = await payAll(
        listOf(3, (index) => `${[50, 30, 20][index]} USDC`),
        { ...options, onChecked },
      );
      expect(results).toMatchObject([
        { status: "paid" },
        { status: "refused", transactionHash: null, error: { reason: "over_limit" } },
        { status: "paid" },
      ]);
      expect(await stage.usdcOf(stage.sender)).toBe(900_000000n);
    });

    // The rest does not depend on the database.
    if (database.name !== "SQLite") return;

    test("shows the totals before the first send, and can be stopped there", async () => {
      const declined = new Error("No.");
      let check;
      const onChecked = (given) => {
        check = given;
        throw declined;
      };
      expect(
        await errorOf(
          payAll(
            listOf(3, () => "2 ETH"),
            { ...stage.options, onChecked },
          ),
        ),
      ).toBe(declined);
      expect(check.totals).toMatchObject([
        { total: { text: "6 ETH" }, balance: { text: "10 ETH" }, count: 3 },
      ]);
      expect(check.fees.expected.amount).toBeLessThan(check.fees.most.amount);
      expect(await listPayments({ journal: stage.options.journal })).toEqual([]);
    });

    test("pays an id once that a list holds twice, and takes an empty list", async () => {
      const [row] = listOf(1, () => "1 ETH");
      expect(await payAll([row, row], stage.options)).toMatchObject([
        { status: "paid", repeated: false },
        { status: "paid", repeated: true },
      ]);
      expect(await stage.etherOf(stage.names.Bob)).toBe(ETHER);
      expect(await payAll([], stage.options)).toEqual([]);
      expect((await errorOf(payAll(Array(100_001).fill(row), stage.options))).code).toBe(
        "invalid_payment",
      );
    });

    test("works on a node that refuses a nonce out of turn", async () => {
      let sends = 0;
      const strict = stage.through((method, _, forward) => {
        if (method === "eth_sendRawTransaction" && [2, 3].includes(++sends))
          throw refusal("nonce too high");
        return forward();
      });
      await stage.stopMining();
      await payAll(listOf(3), { ...strict, wait: 0 });
      await stage.mine();
      expect(await stage.minedCount()).toBe(3);
    });
  });
}
