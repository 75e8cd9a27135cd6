import { expect } from "vitest";
import { frontOf, optimalOf } from "./brute-force";
import { falseBounds, sweepHere } from "./sweeping";

export const REFERENCES = Object.values(import.meta.glob("../references/*.ts", { eager: true })).flatMap(
  (module) => module.REFERENCES ?? [],
);

export const referenceFor = (name) => REFERENCES.find(({ question }) => question.name === name);

/** Sweeps under the debug-solution check, and returns the front, which must be that of brute force. */
export function expectTrueFront({ question, designs }, instance, plan, label, host = {}) {
  const all = designs(instance);
  const front = frontOf(all);
  const run = sweepHere(instance, plan, { question, debugDesigns: optimalOf(all), ...host });
  expect([label, run.front, run.open, falseBounds(run.events, front)]).toEqual([label, front, [], []]);
  return front;
}
