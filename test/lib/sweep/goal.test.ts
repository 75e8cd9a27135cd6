import { expect, test } from "vitest";
import { Archive } from "@/lib/sweep/archive";
import { Goal } from "@/lib/sweep/goal";

const BOUND = 5;

/** A design is one link, which costs its own number. The archive holds the one that costs 100. */
function archiveOfOne(): Archive {
  const archive = new Archive(
    { costs: Float64Array.of(1, 1000), designOf: ([link]) => ({ delay: 1, cost: link!, links: [link!] }) },
    [],
    () => {},
  );
  archive.recordLinks([100]);
  return archive;
}

/** Pursues a goal by lower bounds that rise in tens, and returns the last. */
function climb(goal: Goal): number {
  function* steps(): Generator<void, void> {
    for (let lower = 10; lower < 1000; lower += 10) yield goal.raise(lower);
  }
  Array.from(goal.pursue(steps()));
  return goal.archive.lower(BOUND);
}

test("a proof goes on to the incumbent's cost, and a probe stops at its tolerance", () => {
  expect(climb(new Goal(archiveOfOne(), BOUND, true))).toBe(100);
  expect(climb(new Goal(archiveOfOne(), BOUND, true, 0.25))).toBe(75);
});

test("a probe keeps all of a first lower bound that is better than it asked for", () => {
  const goal = new Goal(archiveOfOne(), BOUND, true, 0.25);
  expect(goal.loosen()).toBe(false);
  goal.raise(90);
  expect([goal.loosen(), goal.isSettled(), goal.archive.lower(BOUND)]).toEqual([true, true, 90]);
});

test("without reuse, only its own designs count", () => {
  const goal = new Goal(archiveOfOne(), BOUND, false);
  expect([goal.guides(), goal.cutoff()]).toEqual([[], 1001]);
  goal.record([120]);
  expect(goal.cutoff()).toBe(119);
});

test("a probe ends within its tolerance, though costs are whole", () => {
  expect(climb(new Goal(archiveOfOne(), BOUND, true, 0.255))).toBe(75);
});
