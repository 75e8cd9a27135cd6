import { expect, test, vi } from "vitest";
import { Shortlists } from "@/lib/questions/trees/shortlist";
import { randomInstance } from "../../../support/brute-force";
import { parametersWith, withoutHeuristics } from "../../../support/parameters";
import { expectTrueFront, referenceFor } from "../../../support/references";

const SEEDS = Number(process.env.TREEFRONT_TEST_SEEDS ?? 150);

/** Every network counts as dense, and a shortlist is made after two points. */
const eager = (points) =>
  parametersWith({
    warmStart: { sparse: { arcsPerNode: 0, terminalShare: 0 }, shortlist: { points, margin: 0, sample: 1 } },
  });

test("proofs on a shortlist give the front of brute force, whether it holds the best tree or not", () => {
  const spy = vi.spyOn(Shortlists.prototype, "for");
  const seen = { held: 0, missed: 0, reused: 0 };
  for (let seed = 0; seed < SEEDS; seed++) {
    const drawn = randomInstance(seed, { sites: 8, links: 17 });
    // Fast links are dear, so that the front is long.
    const most = Math.max(...drawn.delay);
    const plain = { ...drawn, cost: drawn.cost.map((cost, link) => cost + 3 * (most - drawn.delay[link])) };
    const hops = { amount: plain.cost.map(() => 1), limit: 4 };
    const instance = [
      plain,
      { ...plain, required: [seed % plain.cost.length] },
      { ...plain, limits: [hops] },
    ][seed % 3];
    const sweep = () =>
      expectTrueFront(referenceFor("rooted"), instance, {}, seed, { parameters: eager(1 + (seed % 4)) });
    spy.mockClear();
    const front = seed % 5 < 2 ? withoutHeuristics(sweep) : sweep();
    spy.mock.results.forEach(({ value: shortlist }, call) => {
      if (!shortlist) return;
      const [{ bound }] = spy.mock.calls[call];
      const [, best = Infinity] = front.findLast(([delay]) => delay <= bound) ?? [];
      seen[best <= shortlist.ceiling ? "held" : "missed"]++;
      seen.reused += Number(shortlist.bound > bound);
    });
  }
  spy.mockRestore();
  expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(10);
});
