import { bundleSize } from "@x/checks/bundle-size";
import { expect, test } from "vitest";

const sizeOf = (program) => bundleSize(program, import.meta.dirname);

test.each(["@x/transfer", "@x/onchain/transfer", "@x/onchain"])(
  "parseLogs from %s is under 15 KB gzipped",
  async (name) => {
    const { gzipped } = await sizeOf(`export { parseLogs } from "${name}";`);
    expect(gzipped).toBeLessThan(15_000);
  },
);

test("what a program imports is counted", async () => {
  const { gzipped } = await sizeOf('export { Interface } from "ethers";');
  expect(gzipped).toBeGreaterThan(15_000);
});
