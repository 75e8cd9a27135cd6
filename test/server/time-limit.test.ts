import { expect, test } from "vitest";
import { InputError } from "@/lib/model/errors";
import { verifyClaim } from "@/lib/questions/verify";
import { collectSweep, poseInTime, unposedResult } from "@/server/collect";
import { TimeLimit } from "@/server/time-limit";
import { pose } from "../support/answer";
import { A_TO_C, TRIANGLE } from "../support/sweeps";

const forever = () => {
  for (;;);
};

test("work that never looks at the clock is cut short, and other work gives its value or its error", () => {
  expect(poseInTime(new TimeLimit(0.01), forever)).toBeUndefined();
  expect(new TimeLimit(600).within(() => 7)).toBe(7);
  expect(() => new TimeLimit(600).within(() => pose("", {}))).toThrow(InputError);
});

test("a design whose check outlasts the time limit is not shown, and ends the run", async () => {
  const posed = pose(TRIANGLE.content, A_TO_C);
  const problem = { ...posed, question: { ...posed.question, check: forever } };
  const run = async ({ onEvent }) => onEvent({ type: "design", delay: 3, cost: 2, links: [0, 1] });
  const limit = new TimeLimit(0.2);
  const { ledger, cutShort } = await collectSweep(problem, new AbortController().signal, 1, {
    run,
    limit,
  });
  expect([ledger.designs.steps, cutShort]).toEqual([[], limit.note]);
});

test("the result of a run that never began passes verify", () => {
  expect(verifyClaim(pose(TRIANGLE.content, A_TO_C), unposedResult(new TimeLimit(1), 1))).toEqual([]);
});
