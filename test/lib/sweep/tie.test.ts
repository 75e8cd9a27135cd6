import { expect, test } from "vitest";
import { Ledger } from "@/lib/front/ledger";
import { reportResult } from "@/lib/questions/report";
import { pose } from "../../support/answer";
import { frontOf } from "../../support/brute-force";
import { REFERENCES } from "../../support/references";
import { sweepHere } from "../../support/sweeping";

test.each(REFERENCES.map((reference) => [reference.question.name, reference]))(
  "one bound of %s gives the point of the front, the fastest of its cost",
  (_, { question, samples, designs }) => {
    const kinds = Object.values(samples);
    let compared = 0;
    for (let seed = 0; seed < 40; seed++) {
      const drawn = kinds[seed % kinds.length](seed);
      // Few different costs make many ties.
      const instance = { ...drawn, cost: drawn.cost.map((cost) => cost % 3) };
      const front = frontOf(designs(instance));
      front.forEach((point, index) => {
        const max = (front[index + 1]?.[0] ?? 2 ** 50) - 1;
        const run = sweepHere(instance, { single: true, range: { min: max, max } }, { question });
        expect([seed, run.front, run.ledger.tieRange(max)]).toEqual([seed, [point], undefined]);
        compared++;
      });
    }
    expect(compared).toBeGreaterThan(10);
  },
);

test("a proven tree whose tie is left open is complete, with a note", () => {
  const problem = pose("from,to,cost,delay\nA,B,1,9\nA,B,1,4\n", { root: "A", terminals: ["B"], at: 10 });
  const ledger = new Ledger([
    { type: "design", delay: 9, cost: 1, links: [0] },
    { type: "bound", delay: 10, cost: 1 },
  ]);
  const { status, notes } = reportResult(problem, ledger, 0);
  expect([status, notes.at(-1)]).toEqual(["complete", expect.stringMatching(/^A faster design may be/)]);
});
