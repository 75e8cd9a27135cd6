import { expect, test } from "vitest";
import { DenseSimplex } from "@/lib/engine/lp/dense-simplex";
import { SparseLp } from "@/lib/engine/lp/sparse-lp";
import { PARAMETERS } from "@/lib/engine/parameters";
import { seededRandom } from "@/lib/model/random";
import { highs } from "../../../support/sweeping";

test("it reaches the optimum of HiGHS as rows come, bounds change and a basis is brought back", () => {
  let solved = 0;
  for (let seed = 0; seed < 30; seed++) {
    const random = seededRandom(seed);
    const cost = Float64Array.from({ length: 25 }, () => Math.floor(20 * random()));
    const [ours, theirs] = [new DenseSimplex(cost), new SparseLp({ highs, parameters: PARAMETERS }, cost)];
    for (let round = 0; round < 8; round++) {
      const rows = Array.from({ length: 5 }, () => {
        const [minus, ...plus] = [...cost.keys()].filter((column) => random() < 0.25 || column % 12 === 0);
        return {
          plus: Int32Array.from(plus),
          ...(random() < 0.3 ? { minus: Int32Array.of(minus), least: 0 } : { least: 2 }),
        };
      });
      const lower = Uint8Array.from(cost, () => Number(random() < 0.05));
      const upper = lower.map((least) => least || Number(random() > 0.1));
      const restore = ours.save();
      ours.setBounds(upper, upper);
      ours.solve(Infinity, 3);
      restore();
      for (const lp of [ours, theirs]) {
        lp.add(rows);
        lp.setBounds(lower, upper);
      }
      theirs.solve();
      if (ours.solve(Infinity, 1000) === "infeasible") {
        expect(Math.min(theirs.objective(), ours.certify().bound)).toBeGreaterThan(
          cost.reduce((sum, each) => sum + each),
        );
        continue;
      }
      expect([seed, ours.objective(), ours.certify().bound]).toEqual([
        seed,
        expect.closeTo(theirs.objective(), 3),
        expect.closeTo(theirs.certify().bound, 3),
      ]);
      solved++;
    }
    theirs.dispose();
  }
  expect(solved).toBeGreaterThan(150);
});
