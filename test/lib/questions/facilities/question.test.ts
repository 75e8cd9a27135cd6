import { expect, test } from "vitest";
import { expectTrueFront, referenceFor } from "../../../support/references";

const reference = referenceFor("facilities");

test.each(Object.entries(reference.samples).filter(([name]) => name.startsWith("customers")))(
  "branching on what opens equals brute force, with %s",
  (_, sample) => {
    const fronts = Array.from({ length: 100 }, (_, seed) =>
      expectTrueFront(
        reference,
        sample(seed),
        { direction: seed % 2 ? "high-to-low" : "low-to-high" },
        seed,
        { ownParameters: { pairsForEngine: -1 } },
      ),
    );
    expect(fronts.filter((front) => front.length > 1).length).toBeGreaterThan(5);
  },
);
