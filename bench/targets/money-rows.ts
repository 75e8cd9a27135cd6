import { formatGap } from "@/lib/front/band";
import { seededRandom } from "@/lib/model/random";
import type { Bench } from "./bench";
import type { Row } from "./rows";
import { inSeconds } from "./runs";

const TERMINALS = 500;
/** How many sites back a site may hang from: the fewer, the deeper the tree. */
const REACHES = { bushy: Infinity, streets: 25, deep: 4 };

export const MONEY_ROWS: Record<string, Row> = {
  "price-swing": {
    work: "--at with --price-swing 20, at the middle of the front",
    target: "at most 3 times --at alone",
    measure(bench) {
      const cases = bench.cases(
        ["planner", "classes"],
        /^(germany50-1-K25|europe-1-K25|gabriel100-1-K30|(R|TC)20-1-D10)$/,
      );
      const pairs = cases.flatMap((each) => {
        const front = bench.frontOf(each) ?? bench.solve(each).result?.points.map(({ delay }) => [delay]);
        const at = front?.[front.length >> 1]?.[0];
        const subject = { ...each, name: `${each.name} at ${at}` };
        if (at === undefined) return [];
        return { alone: bench.solve(subject, { at }), swung: bench.solve(subject, { at, priceSwing: 20 }) };
      });
      if (pairs.length === 0) return undefined;
      const ratios = pairs.map(({ alone, swung }) => swung.seconds / alone.seconds);
      const regrets = pairs.map(({ swung }) => swung.result?.points[0]?.regret);
      return {
        figure: pairs
          .map(({ alone }, at) => `${alone.name} ${ratios[at]!.toFixed(1)} times ${inSeconds(alone.seconds)}`)
          .join(", "),
        met:
          Math.max(...ratios) <= 3 &&
          regrets.every((regret) => regret && regret.amount === regret.upperBound),
      };
    },
  },

  phase: {
    work: `phase, five budgets on trees of ${TERMINALS} terminals`,
    target: "within 1% of its bound in 10 s",
    measure(bench) {
      const runs = Object.entries(REACHES).flatMap(([shape, reach]) =>
        [1, 10_000].map((most) =>
          phaseOne(bench, `${shape}-${most === 1 ? "equal" : "varied"}`, reach, most),
        ),
      );
      return {
        figure: runs
          .map(({ name, gap, seconds }) => `${name} ${formatGap(gap)} in ${inSeconds(seconds)}`)
          .join(", "),
        met: runs.every(({ gap, seconds }) => gap <= 0.01 && seconds <= 10),
      };
    },
  },
};

/** Two of three sites are terminals, with a revenue of up to `most`. The budgets pay for three quarters of the tree. */
function phaseOne(
  bench: Bench,
  name: string,
  reach: number,
  most: number,
): { name: string; gap: number; seconds: number } {
  const random = seededRandom(1);
  const below = (count: number): number => Math.floor(random() * count);
  const sites = Array.from({ length: 1.5 * TERMINALS }, (_, at) => at + 1);
  const costs = sites.map(() => 1000 + below(100_000));
  const links = sites.map((site, at) => `${site - 1 - below(Math.min(site, reach))},${site},${costs[at]},1`);
  const roles = sites.map((site) =>
    site % 3 === 1 ? `${site},transit,` : `${site},terminal,${1 + below(most)}`,
  );
  const budget = Math.floor(0.15 * costs.reduce((a, b) => a + b));
  const { seconds, phasing } = bench.phase(
    bench.write(name, ["from,to,cost,delay", ...links].join("\n"), "csv"),
    bench.write(`${name}-tree`, sites.join("\n"), "txt").path,
    [
      `--nodes=${bench.write(`${name}-sites`, ["id,role,revenue", "0,root,", ...roles].join("\n"), "csv").path}`,
      `--budgets=${Array(5).fill(budget).join()}`,
    ],
  );
  return { name, seconds, gap: phasing ? 1 - phasing.total / phasing.upperBound : 1 };
}
