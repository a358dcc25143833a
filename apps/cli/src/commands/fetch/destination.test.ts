import { beforeEach, expect, test, vi } from "vitest";
import { print } from "../../write/output.js";
import { standardOutput } from "./destination.js";

vi.mock("../../write/output.js", () => ({ print: vi.fn(), outputWidth: () => Infinity }));
beforeEach(() => vi.mocked(print).mockClear());

/** Output that has got blocks 0 to 1000: up to `rangeEnd` as a range, and then one by one. */
async function followedTo1000(rangeEnd) {
  const output = standardOutput({ request: { format: "csv" }, follow: true });
  await output.add([{ blockNumber: 730, removed: false }], { fromBlock: 0, toBlock: rangeEnd });
  for (let block = rangeEnd + 1; block <= 1000; block++) {
    await output.add([], { fromBlock: block, toBlock: block });
  }
  return output;
}

test("a rollback into a range may pass 256 blocks by less than the watch's stride", async () => {
  const output = await followedTo1000(900);
  await expect(output.undo({ toBlock: 728 })).rejects.toMatchObject({ reason: "reorganised" });
  await output.undo({ toBlock: 729 });
  expect(print).toHaveBeenLastCalledWith(expect.stringMatching(/,730,.*,true\n$/));
  expect(output.count()).toBe(0);
});

test("among blocks that were read one by one, the limit is exactly 256", async () => {
  const output = await followedTo1000(740);
  await expect(output.undo({ toBlock: 743 })).rejects.toMatchObject({ reason: "reorganised" });
  await output.undo({ toBlock: 744 });
  expect(output.count()).toBe(1);
});
