import { expect, test } from "vitest";
import { PARAMETERS } from "@/lib/engine/parameters";
import { WHOLE_FRONT } from "@/lib/sweep/plan";
import { proofShare } from "@/lib/sweep/share";

test.each([
  ["a proof that will end soon gets most of the time", {}, 20, 2, 0.01, 0.92],
  ["the same proof gets little when the time limit comes first", { timeLimit: 6 }, 20, 2, 0.01, 0.05],
  ["a work limit is shared by the threads", { workLimit: 12 }, 20, 2, 0.01, 0.05],
  ["one that may just end in time gets half", { timeLimit: 10 }, 8, 2, 0.01, 0.5],
  ["one that is out of reach gets little", {}, 600, 10, 0.01, 0.05],
  ["a long run is given longer", {}, 600, 600, 0.01, 0.92],
  ["a wide band is never left alone", {}, 1, 2, 0.2, 0.6],
  ["a band that is nearly closed is left to proof", { timeLimit: 10 }, 600, 9, 0.0001, 0.92],
  ["a sweep that has outlived its limit goes on with the band", { timeLimit: 1 }, 5, 2, 0.01, 0.05],
  ["a wide band makes the same forecast less credible", {}, 20, 2, 0.03, 0.5],
  ["--gap wants the band", { gap: 0.01 }, 1, 2, 0.02, 0.05],
  ["--at wants the proof", { single: true }, 600, 2, 0.2, 1],
])("%s", (_, plan, needed, elapsed, width, share) =>
  expect(
    proofShare(
      { ...WHOLE_FRONT, ...plan },
      { needed: 1000 * needed, elapsed: 1000 * elapsed, width, threads: 2 },
      PARAMETERS.sweep,
    ),
  ).toBe(share),
);

test.each([
  [0.0001, 0.05],
  [0.015, 0.3],
  [0.06, 0.05],
])("a hopeless proof without a budget, at a width of %d beside 7%%, gets %d", (lastWidth, share) =>
  expect(
    proofShare(
      WHOLE_FRONT,
      { needed: 1e7, elapsed: 5000, width: 0.07, lastWidth, threads: 2 },
      PARAMETERS.sweep,
    ),
  ).toBe(share),
);
