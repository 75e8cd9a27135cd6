import { expect, test } from "vitest";
import { parseClaim } from "@/lib/questions/claim";
import { verifyClaim } from "@/lib/questions/verify";
import { answer, pose } from "../../support/answer";
import { A_TO_C, TRIANGLE } from "../../support/sweeps";

const QUESTIONS = {
  cost: [A_TO_C],
  revenue: [{ root: "A", maximize: "revenue", sweep: "budget", at: 0.2 }, "id,revenue\nA,\nB,3\nC,4\n"],
};
const loosen = (step) => (step.upperBound === undefined ? (step.lowerBound -= 1) : (step.upperBound += 1));

const TAMPERING = {
  "a point dropped from the middle": [
    (result) => result.points.splice(1, 1),
    /says complete, but no point meets/,
  ],
  "the first point dropped": [(result) => result.points.shift(), /says complete, but no point meets/],
  "the last point dropped": [(result) => result.points.pop(), /says complete, but no point meets/],
  "a proven point above its band": [
    (result) => loosen(result.band.at(-1)),
    /bound of point \d is not that of the band/,
  ],
  "a gap": [(result) => (result.gap = 0.05), /says complete, but has a gap of 5%/],
  "a gap too small": [
    (result) => Object.assign(result, { status: "partial", points: result.points.slice(0, 2) }),
    /give a gap of [\d.]+%, not 0%/,
  ],
  "an unknown status": [(result) => (result.status = "optimal"), /status "optimal" is unknown/],
  "other proven ranges": [(result) => (result.provenRanges[0].max = 77), /proven ranges are not/],
  "a hole in the band": [(result) => result.band.splice(1, 1), /band has a hole/],
  "a band that ends early": [(result) => result.band.pop(), /Point \d lies beyond the band/],
  "an empty band": [(result) => (result.band = []), /band lacks its steps/],
};

test.each(Object.entries(QUESTIONS))(
  "a front of %s that contradicts itself is refused",
  (_, [options, sites]) => {
    const [problem, honest] = [pose, answer].map((step) => step(TRIANGLE.content, options, sites));
    expect([honest.status, honest.points.length > 2]).toEqual(["complete", true]);
    for (const [name, [tamper, fault]] of Object.entries(TAMPERING)) {
      const result = structuredClone(honest);
      tamper(result);
      const faults = verifyClaim(problem, parseClaim(JSON.stringify(result), "result.json"));
      expect([name, faults.join(" ")]).toEqual([name, expect.stringMatching(fault)]);
    }
  },
);
