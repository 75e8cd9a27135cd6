// From a file's text and the options to the result, against a brute force that knows only the definition.
import { expect, test } from "vitest";
import { seededRandom } from "@/lib/model/random";
import { answer } from "../../../support/answer";
import { undominated } from "../../../support/brute-force";

const SEEDS = Number(process.env.TREEFRONT_TEST_SEEDS ?? 150);
const SITES = [..."RSTUV"];

function draw(seed) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  const sometimes = (value) => (random() < 0.3 ? value : undefined);
  const links = Array.from({ length: 7 + below(3) }, (_, at) => {
    const from = at < 4 ? at + 1 : below(5);
    const to = at < 4 ? below(from) : (from + 1 + below(4)) % 5;
    const ducts = ["x", "y"].filter(() => random() < 0.25);
    return {
      id: `l${at}`,
      from: SITES[from],
      to: SITES[to],
      cost: below(9),
      delay: below(9),
      oneWay: at > 3 && random() < 0.1,
      ducts,
    };
  });
  const anyRoot = sometimes(true);
  const options = {
    root: anyRoot ? ["R", "S"] : ["R"],
    anyRoot,
    terminals: random() < 0.5 ? ["T", "U"] : ["U"],
    protect: random() < 0.5 ? "links" : "sites",
    risk: sometimes("duct"),
    normalLimit: sometimes(3 + below(10)),
    built: sometimes([`l${below(7)}`, `l${below(7)}`]),
    require: sometimes([`l${below(3)}`]),
    forbid: sometimes([`l${3 + below(4)}`]),
    exclude: sometimes(["V"]),
    direction: sometimes("low-to-high"),
    ...[{}, {}, { at: below(20) }, { minDelay: below(9), maxDelay: 9 + below(9) }][below(4)],
  };
  return { links, options };
}

function delaysOver(links, roots) {
  const delays = Object.fromEntries(SITES.map((site) => [site, roots.includes(site) ? 0 : Infinity]));
  for (let round = 1; round < SITES.length; round++) {
    for (const { from, to, delay, oneWay } of links) {
      delays[to] = Math.min(delays[to], delays[from] + delay);
      if (!oneWay) delays[from] = Math.min(delays[from], delays[to] + delay);
    }
  }
  return delays;
}

/** A design's delay, or Infinity if it breaks a rule. */
function judge(
  links,
  { root, terminals, protect, risk, normalLimit = Infinity, require = [], forbid = [], exclude = [] },
) {
  const candidates = links.filter(
    ({ id, from, to }) => !forbid.includes(id) && !exclude.includes(from) && !exclude.includes(to),
  );
  const cases = [
    () => true,
    ...links.map((failed) => (link) => link !== failed),
    ...(protect === "sites" ? SITES : []).map(
      (site) =>
        ({ from, to }) =>
          from !== site && to !== site,
    ),
    ...(risk ? ["x", "y"] : []).map(
      (duct) =>
        ({ ducts }) =>
          !ducts.includes(duct),
    ),
  ].map((survives) => ({
    survives,
    counted: terminals.filter((site) => delaysOver(candidates.filter(survives), root)[site] < Infinity),
  }));
  return (design) => {
    if (
      !design.every((link) => candidates.includes(link)) ||
      !require.every((id) => design.some((link) => link.id === id))
    )
      return Infinity;
    const worst = cases.map(({ survives, counted }) => {
      const delays = delaysOver(design.filter(survives), root);
      return Math.max(0, ...counted.map((site) => delays[site]));
    });
    const normal = delaysOver(design, root);
    const joined = [...terminals, ...design.filter(({ id }) => require.includes(id)).map(({ from }) => from)];
    return worst[0] > normalLimit || joined.some((site) => normal[site] === Infinity)
      ? Infinity
      : Math.max(...worst);
  };
}

test("fronts equal brute force under every mix of options, and no design has a link to spare", () => {
  let points = 0;
  for (let seed = 0; seed < SEEDS; seed++) {
    const { links, options } = draw(seed);
    const { at, minDelay = 0, maxDelay = at ?? Infinity, built = [] } = options;
    const delayOf = judge(links, options);
    const designs = Array.from({ length: 2 ** links.length }, (_, bits) =>
      links.filter((_link, place) => bits & (1 << place)),
    );
    const costOf = (design) => design.reduce((sum, { id, cost }) => sum + (built.includes(id) ? 0 : cost), 0);
    const front = undominated(
      designs
        .map((design) => [delayOf(design), costOf(design)])
        .filter(([delay]) => delay < Infinity && delay <= maxDelay),
    ).filter((_, place, all) => (all[place + 1]?.[0] ?? Infinity) > (at ?? minDelay));

    const rows = links.map(({ id, from, to, cost, delay, oneWay, ducts }) => [
      id,
      from,
      to,
      cost,
      delay,
      oneWay ? "yes" : "no",
      ducts.join(";"),
    ]);
    const result = answer(["id,from,to,cost,delay,one_way,duct", ...rows].join("\n"), options);
    expect([seed, result.status, result.front]).toEqual([
      seed,
      front.length > 0 ? "complete" : "infeasible",
      front,
    ]);
    for (const point of result.points) {
      const design = links.filter(({ id }) => point.links.some((link) => link.id === id));
      expect([
        seed,
        design.filter((spare) => delayOf(design.filter((link) => link !== spare)) <= point.delay),
      ]).toEqual([seed, []]);
    }
    points += front.length;
  }
  expect(points).toBeGreaterThan(SEEDS / 2);
});
