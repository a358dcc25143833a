import { id, parseEther, parseUnits, Wallet } from "ethers";
import { expect, test } from "vitest";
import { BOB } from "../../../test/logs.js";
import { onchain } from "../../../test/run.js";

const wallet = new Wallet(id("a key for these tests"));
const env = { ONCHAIN_PRIVATE_KEY: wallet.privateKey };
const SIGN = ["sign", "--chain-id=1", "--nonce=0", `--to=${BOB}`];

test("sign gives ethers' bytes without a node, and decode reads its output", async () => {
  const fees = ["--gas-limit=250000", "--max-fee-per-gas=3 gwei", "--max-priority-fee-per-gas=1"];
  const { stdout, stderr } = await onchain([...SIGN, "--value", "0.1 ether", ...fees], { env });
  const raw = await wallet.signTransaction({
    type: 2,
    chainId: 1,
    nonce: 0,
    to: BOB,
    value: parseEther("0.1"),
    gasLimit: 250_000,
    maxFeePerGas: parseUnits("3", "gwei"),
    maxPriorityFeePerGas: 1,
  });
  expect(JSON.parse(stdout).raw).toBe(raw);
  expect(stderr).toBe("");
  expect(JSON.parse((await onchain(["decode"], { input: stdout })).stdout)).toMatchObject({
    from: wallet.address,
    value: "100000000000000000",
  });
});

test("sign warns when it uses the default gas limit", async () => {
  const { code, stdout, stderr } = await onchain(SIGN, { env });
  expect([code, JSON.parse(stdout).gasLimit]).toEqual([0, "100000"]);
  expect(stderr).toMatch(/^warning: --gas-limit .* 100000 gas/);
});
