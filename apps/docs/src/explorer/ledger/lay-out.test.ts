import fc from "fast-check";
import { expect, test } from "vitest";
import { ZERO_ADDRESS } from "./flows.js";
import { layOut } from "./lay-out.js";

const labels = { party: (address) => address.slice(0, 9), amount: String };
const address = fc.constantFrom(ZERO_ADDRESS, ..."abcdefg");
const flows = fc.uniqueArray(
  fc.record({ from: address, to: address, amount: fc.bigInt(0n, 99n) }),
  {
    selector: ({ from, to }) => from + to,
    minLength: 1,
    maxLength: 30,
    size: "max",
  },
);

const overlap = (a, b) =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;
const touches = (point, box) => overlap({ ...point, width: 1, height: 1 }, box);

test("whatever the cycles, each flow is drawn once from payer to payee, and no box hides another", () => {
  fc.assert(
    fc.property(flows, fc.constantFrom(300, 5000), (all, room) => {
      const { parties, arrows } = layOut(all, labels, room);
      const drawn = [...arrows, ...parties.flatMap(({ own }) => own ?? [])].map(({ flow }) => flow);
      expect(drawn.map((flow) => all.indexOf(flow)).sort()).toEqual([...all.keys()].sort());
      for (const { flow, points } of arrows) {
        const ends = [points[0], points.at(-1)].map((end) => parties.find((p) => touches(end, p)));
        expect(ends.map((party) => party?.address)).toEqual([flow.from, flow.to]);
      }
      const boxes = [...parties, ...arrows];
      expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
    }),
    { seed: 1, numRuns: 60 },
  );
});
