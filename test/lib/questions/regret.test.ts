import { expect, test } from "vitest";
import { Ledger } from "@/lib/front/ledger";
import { describeRisk, riskOf, shareAtRisk } from "@/lib/front/risk";
import { seededRandom } from "@/lib/model/random";
import { questionNamed } from "@/lib/questions/registry";
import { checkDesignEvent, reportResult } from "@/lib/questions/report";
import { verifyClaim } from "@/lib/questions/verify";
import { runProblem } from "@/server/solver/run-problem";
import { pose } from "../../support/answer";
import { sweepHere } from "../../support/sweeping";

const SEEDS = Number(process.env.TREEFRONT_TEST_SEEDS ?? 12);

/** The result, with both searches on this thread. Only the first `heard` events about the rival count. */
async function solve(problem, heard = Infinity) {
  const ledger = new Ledger();
  const onEvent = (event) => {
    checkDesignEvent(problem, event);
    if (event.type !== "rival" || heard-- > 0) ledger.add(event);
  };
  await runProblem(problem, { plan: problem.plan, secondsLeft: Infinity, onEvent }, async (run) => {
    sweepHere(run.instance, run.plan, {
      question: questionNamed(run.question),
      known: run.known,
      emit: run.onEvent,
    });
  });
  return reportResult(problem, ledger, 0);
}

/** The greatest amount and share by which a design costs more than the best one, over all corners of the prices. */
function bruteForce(problem, ids) {
  const { question, instance, network, plan, swing } = problem;
  const subsets = Array.from({ length: 2 ** network.links.length }, (_, bits) =>
    [...instance.cost.keys()].filter((link) => (bits >> link) & 1),
  );
  const designs = subsets.filter((links) => question.check(problem, { links }).delay <= plan.range.max);
  const own = ids.map((id) => network.links.findIndex((link) => link.id === id));
  const losses = subsets.map((dear) => {
    const costOf = (links) =>
      links.reduce(
        (sum, link) => sum + instance.cost[link] * (dear.includes(link) ? 100 + swing : 100 - swing),
        0,
      );
    const best = Math.min(...designs.map(costOf));
    return [(costOf(own) - best) / 100, best > 0 ? costOf(own) / best - 1 : 0];
  });
  return [0, 1].map((at) => Math.max(...losses.map((loss) => loss[at])));
}

test.each([
  { root: "s0" },
  { root: "s0", built: ["l1"], require: ["l0"] },
  { root: ["s0", "s1"], anyRoot: true },
  { root: ["s0", "s1"] },
  { measure: "diameter" },
  { root: "s0", protect: "links" },
  { root: "s0", measure: "average" },
  { root: "s0", capacity: 2 },
])("with %j the regret is that of brute force", async (options) => {
  let rivals = 0;
  for (let seed = 1; seed <= SEEDS; seed++) {
    const random = seededRandom(seed);
    const below = (count) => Math.floor(random() * count);
    const rows = Array.from({ length: 8 }, (_, link) => {
      const to = 1 + (link % 4);
      return `l${link},s${below(to)},s${to},${10 + below(15)},${1 + below(4)}`;
    });
    const request = {
      ...options,
      terminals: ["s2", "s3", "s4"],
      at: 5 + below(8),
      priceSwing: [20, 12.5, 100, 35][seed % 4],
    };
    const problem = pose(["id,from,to,cost,delay", ...rows].join("\n"), request);
    const result = await solve(problem);
    if (result.status === "infeasible") continue;
    const [{ links, regret }] = result.points;
    const [amount, share] = bruteForce(
      problem,
      links.map(({ id }) => id),
    );
    expect([regret.amount, regret.upperBound, verifyClaim(problem, result)], `seed ${seed}`).toEqual([
      amount,
      amount,
      [],
    ]);
    expect(shareAtRisk(riskOf(result, problem.swing)) ?? Infinity).toBeGreaterThanOrEqual(share - 1e-12);
    const early = (await solve(problem, seed % 2)).points[0].regret;
    expect(early.amount <= amount && amount <= early.upperBound, `seed ${seed}`).toBe(true);
    if (amount > 0) rivals++;
  }
  expect(rivals).toBeGreaterThan(0);
});

const TWINS = "id,from,to,cost,delay\nnear,R,A,100,1\nfar,R,A,110,2";

test("the risk is put into words, and verify refuses a wrong one", async () => {
  const problem = pose(TWINS, { at: 2, priceSwing: 20 });
  const result = await solve(problem);
  expect(describeRisk(riskOf(result, 20))).toBe(
    "If every price is off by up to 20%, this design costs at most 40% more than the best one: at most 32.",
  );
  expect((await solve(problem, 0)).notes.at(-1)).toContain("A rival may exist");
  const [point] = result.points;
  const faultOf = (change, posed = problem) =>
    verifyClaim(posed, { points: [{ ...point, regret: { ...point.regret, ...change } }] }).join();
  expect(faultOf({ amount: 31 })).toContain("gives a regret of 32");
  expect(faultOf({ upperBound: 31 })).toContain("below the amount");
  expect(faultOf({ links: [] })).toContain("its rival is no valid design");
  expect(faultOf({}, pose(TWINS, { at: 1, priceSwing: 20 }))).toContain("its rival is slower");
  expect(faultOf({}, pose(TWINS, { at: 2 }))).toContain("give --price-swing");
});

test("prices with all the digits of a float are rounded, so that the rival's are exact", async () => {
  const result = await solve(pose(TWINS.replace("100", "100.12345678901234"), { at: 2, priceSwing: 12.34 }));
  expect(result.points[0].regret.amount).toBeCloseTo(100.123456789 * 1.1234 - 110 * 0.8766, 6);
});

test.each([
  [{ at: undefined }, "--price-swing needs --at"],
  [{ priceSwing: 101 }, "--price-swing must be a percentage from 0 to 100"],
  [{ loadCost: "cost" }, "--price-swing cannot go with --load-cost"],
  [{ maximize: "revenue", budget: 5 }, "--maximize revenue cannot go with --price-swing"],
])("%j is refused by name", (options, cause) => {
  expect(() => pose(TWINS, { at: 2, priceSwing: 20, ...options })).toThrow(cause);
});
