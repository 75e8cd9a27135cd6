import { expect, test } from "vitest";
import { SteinerNetwork } from "@/lib/engine/steiner/network";
import { reduceSteiner } from "@/lib/engine/steiner/reductions";
import { rootedDesigns } from "../../../references/rooted";
import { randomInstance } from "../../../support/brute-force";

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

test("a step that loses every optimal tree names itself", () => {
  const instance = { siteCount: 2, from: [0], to: [1], cost: [1], root: 0, terminals: [1] };
  const network = SteinerNetwork.of(instance, [{ links: [0], cost: 1 }]);
  network.remove(network.edges()[0]);
  expect(() => network.check("a test")).toThrow("Every known optimal tree was excluded by a test.");
});
