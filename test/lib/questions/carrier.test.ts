import { expect, test } from "vitest";
import { Carrier } from "@/lib/questions/carrier";
import { singleFailures } from "@/lib/questions/failures";
import { randomInstance } from "../../support/brute-force";

test("the harms that are tried hold each terminal's worst delay, and every loss but a site's own", () => {
  let leftOut = 0;
  for (let seed = 0; seed < 600; seed++) {
    const instance = randomInstance(seed, { sites: 12, links: 12 + (seed % 5) });
    const carrier = new Carrier(instance, [instance.root], instance.from.keys());
    const failures = singleFailures(instance, true);
    const tried = new Map(Array.from(carrier.harms(failures), (harm) => [harm.failure, harm]));
    const normal = carrier.normal.delays;
    for (const site of instance.terminals.filter((each) => normal[each] < Infinity)) {
      const others = failures.filter(({ kind, at }) => kind !== "site" || at !== site);
      const plainly = others.map((failure) => carrier.under(failure).delays[site]);
      const delays = [...tried.values()].flatMap(({ detours }) =>
        detours.filter((each) => each.site === site),
      );
      expect([seed, Math.max(normal[site], ...delays.map(({ delay }) => delay))]).toEqual([
        seed,
        Math.max(normal[site], ...plainly.filter(Number.isFinite)),
      ]);
      expect([seed, others.filter((failure) => tried.get(failure)?.lost.includes(site))]).toEqual([
        seed,
        others.filter((_, index) => plainly[index] === Infinity),
      ]);
    }
    leftOut += failures.filter((each) => !tried.has(each) && carrier.under(each) !== carrier.normal).length;
  }
  expect(leftOut).toBeGreaterThan(50);
});

test("a ring of 30,000 sites takes two failures to judge", () => {
  const siteCount = 30_000;
  const from = Int32Array.from({ length: siteCount }, (_, site) => site);
  const ones = new Float64Array(siteCount).fill(1);
  const ring = { siteCount, from, to: from.map((site) => (site + 1) % siteCount), cost: ones, delay: ones };
  const instance = { ...ring, oneWay: new Uint8Array(siteCount), root: 0, terminals: [...from.slice(1)] };
  const harms = [...new Carrier(instance, [0], from).harms(singleFailures(instance, false))];
  expect(harms.map(({ failure }) => failure.at)).toEqual([0, siteCount - 1]);
});
