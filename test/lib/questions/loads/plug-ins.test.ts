// Each way to prove trees with loads, on its own and without the heuristics.
import { expect, test } from "vitest";
import { PARAMETERS } from "@/lib/engine/parameters";
import { Work } from "@/lib/engine/work";
import { loadedDesigns } from "../../../references/loads";
import { parametersWith, withoutHeuristics } from "../../../support/parameters";
import { expectTrueFront } from "../../../support/references";
import { MIXES, sampleOf } from "./samples";

const SEEDS = Number(process.env.TREEFRONT_TEST_SEEDS ?? 72);
const stagesWith = (changes) => ({ stages: { ...PARAMETERS.loads.stages, ...changes } });
const SPLITTING = stagesWith({ mostTerminals: 0, fewArcs: 0, splitFrom: { top: 0, half: 0 } });

/** `step` must do some of the work, and `idle` none. */
const PROVERS = {
  "the recursion": { method: "subsets", step: "subset recursion" },
  "the recursion under poor shares": { method: "subsets", step: "subset recursion", loads: { rounds: 1 } },
  "splitting on shares": {
    method: "subsets",
    step: "cost shares",
    loads: { ...SPLITTING, rounds: 5 },
    size: { sites: 8, links: 12 },
  },
  "splitting where shares do not fit": {
    method: "subsets",
    step: "dual ascent",
    idle: "cost shares",
    loads: SPLITTING,
    shares: { memory: 0 },
    size: { sites: 7, links: 10 },
  },
  "the LP": { method: "layered", step: "separation", mixes: ["capacity", "fan-out"], loads: { rounds: 0 } },
};

test.each(Object.entries(PROVERS))("%s gives the fronts of brute force", (_, prover) => {
  const { method, step, idle, mixes = Object.keys(MIXES), size = { sites: 9, links: 16 } } = prover;
  const host = { parameters: parametersWith(prover), work: new Work() };
  withoutHeuristics(() => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const mix = mixes[seed % mixes.length];
      const { question, instance } = sampleOf(mix, 500 + seed, size).problem;
      expectTrueFront({ question, designs: loadedDesigns }, instance, { method }, `${mix} ${seed}`, host);
    }
  });
  expect(host.work.accounts[step].ms).toBeGreaterThan(0);
  if (idle) expect(host.work.accounts[idle].ms).toBe(0);
});
