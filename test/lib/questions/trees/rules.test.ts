import { expect, test } from "vitest";
import { Work } from "@/lib/engine/work";
import { backbone } from "../../../support/backbone";
import { sweepHere } from "../../../support/sweeping";

test("a limit or a promise that binds nowhere leaves the search as it is", () => {
  const plain = backbone(2, 40, 14);
  const run = (instance) => {
    const work = new Work();
    const { front } = sweepHere(instance, {}, { work });
    return { front, ms: work.ms };
  };
  const without = run(plain);
  const limits = [{ name: "hops", amount: plain.delay.map(() => 1), limit: 9999 }];
  for (const rules of [{ limits }, { dues: [{ site: plain.terminals[0], delay: 1e9 }] }]) {
    const { front, ms } = run({ ...plain, ...rules });
    expect([front, ms < 1.5 * without.ms]).toEqual([without.front, true]);
  }
  expect(without.front.length).toBeGreaterThan(5);
});
