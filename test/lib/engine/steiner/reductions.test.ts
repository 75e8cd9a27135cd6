import { expect, test } from "vitest";
import { SteinerDistances } from "@/lib/engine/steiner/distances";
import { dropByExtension } from "@/lib/engine/steiner/extension";
import { SteinerNetwork } from "@/lib/engine/steiner/network";
import { reduceByExtension, reduceSteiner } from "@/lib/engine/steiner/reductions";
import { UNBOUNDED } from "@/lib/front/events";
import { rootedDesigns } from "../../../references/rooted";
import { backbone } from "../../../support/backbone";
import { randomInstance } from "../../../support/brute-force";
import { sweepHere } from "../../../support/sweeping";

const cheapest = (instance) => Math.min(...rootedDesigns(instance).map(({ cost }) => cost));

function instanceOf(network) {
  const edges = network.edges();
  const [root, ...terminals] = network.terminals();
  const column = (name) => edges.map((edge) => edge[name]);
  const zeros = edges.map(() => 0);
  return {
    siteCount: network.at.length,
    from: column("one"),
    to: column("other"),
    cost: column("cost"),
    delay: zeros,
    oneWay: zeros,
    root,
    terminals,
  };
}

test("the reductions keep the optimum, and remove most links", () => {
  let [before, after] = [0, 0];
  for (let seed = 0; seed < 400; seed++) {
    const instance = randomInstance(seed, { sites: 10, links: 17 });
    instance.oneWay.fill(0);
    const designs = rootedDesigns(instance);
    if (designs.length === 0) continue;
    const network = SteinerNetwork.of(instance, designs);
    Array.from(reduceSteiner(network));
    expect([seed, network.bought.cost + cheapest(instanceOf(network))]).toEqual([seed, network.known.cost]);
    before += instance.cost.length;
    after += network.edgeCount;
  }
  expect(after).toBeLessThan(before / 4);
});

test("the extended test alone drops edges, and none of any optimal tree", () => {
  let dropped = 0;
  for (let seed = 0; seed < 400; seed++) {
    const drawn = randomInstance(seed, { sites: 11, links: 16 });
    const instance = { ...drawn, oneWay: drawn.oneWay.fill(0), terminals: drawn.terminals.slice(0, 3) };
    const designs = rootedDesigns(instance);
    if (designs.length === 0) continue;
    const network = SteinerNetwork.of(instance, designs);
    const before = network.edgeCount;
    dropByExtension(network, new SteinerDistances(network));
    dropped += before - network.edgeCount;
    expect([seed, cheapest(instanceOf(network))]).toEqual([seed, network.known.cost]);
  }
  expect(dropped).toBeGreaterThan(400);
});

test("on larger networks, with and without ties, extension keeps the optimum that the LP finds", () => {
  const cheapestByLp = (instance) => {
    const range = { min: UNBOUNDED, max: UNBOUNDED };
    const timeless = { ...instance, delay: instance.cost.map(() => 0) };
    return sweepHere(timeless, { method: "layered", range, single: true }).front[0][1];
  };
  for (let seed = 0; seed < 60; seed++) {
    const drawn = backbone(seed, 70, 4 + (seed % 12));
    const instance = seed % 2 ? drawn : { ...drawn, cost: drawn.cost.map((cost) => cost % 4) };
    const network = SteinerNetwork.of(instance);
    for (let round = 0; round < 3; round++) reduceByExtension(network);
    expect([seed, network.bought.cost + cheapestByLp(instanceOf(network))]).toEqual([
      seed,
      cheapestByLp(instance),
    ]);
  }
});

test("a step that loses every optimal tree names itself", () => {
  const instance = { siteCount: 2, from: [0], to: [1], cost: [1], root: 0, terminals: [1] };
  const network = SteinerNetwork.of(instance, [{ links: [0], cost: 1 }]);
  network.remove(network.edges()[0]);
  expect(() => network.check("a test")).toThrow("Every known optimal tree was excluded by a test.");
});
