import { afterEach, describe, expect, test, vi } from "vitest";
import { RevenueHeuristic } from "@/lib/questions/revenue/heuristic";
import { frontOf } from "../../../support/brute-force";
import { expectTrueFront, referenceFor } from "../../../support/references";
import { sweepHere } from "../../../support/sweeping";

const NO_MOVES = { effort: { beforeProof: 0, alone: 1, moves: 0 } };

afterEach(() => vi.restoreAllMocks());

describe.each(["revenue", "growth"])("%s", (name) => {
  const reference = referenceFor(name);
  const { question, samples, designs } = reference;

  test.each(Object.entries(samples))(
    "fronts equal brute force without the heuristic's help, with %s",
    (_, sample) => {
      // The heuristic finds nearly every optimum here, which would hide a false proof.
      vi.spyOn(RevenueHeuristic.prototype, "follow").mockImplementation(() => {});
      for (let seed = 0; seed < 100; seed++)
        expectTrueFront(
          reference,
          sample(seed),
          { direction: seed % 2 ? "high-to-low" : "low-to-high" },
          seed,
          { ownParameters: NO_MOVES },
        );
    },
  );

  test("an LP starts from the cuts of the last, unless their reuse is off", () => {
    const cutsReused = (cuts) =>
      Array.from({ length: 6 }, (_, seed) => Object.values(samples)[2](seed))
        .flatMap(
          (instance) =>
            sweepHere(
              instance,
              { reuse: { solutions: true, cuts, graph: true } },
              { question, ownParameters: NO_MOVES },
            ).events,
        )
        .reduce((sum, event) => sum + (event.cutsReused ?? 0), 0);
    expect([cutsReused(true) > 0, cutsReused(false)]).toEqual([true, 0]);
  });

  test("the heuristic alone repeats itself, and mostly finds the best tree", () => {
    const instances = Array.from({ length: 15 }, (_, seed) => Object.values(samples)[0](seed));
    const run = (instance) => sweepHere(instance, { method: "heuristic" }, { question });
    expect(run(instances[1]).events).toEqual(run(instances[1]).events);
    const hits = instances.filter(
      (instance) => run(instance).front.at(-1)[1] === frontOf(designs(instance)).at(-1)[1],
    );
    expect(hits.length).toBeGreaterThanOrEqual(0.9 * instances.length);
  });
});
