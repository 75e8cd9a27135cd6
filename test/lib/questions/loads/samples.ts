// Small seeded networks with loads. They are posed from tables and options, as a planner's are.
import { poseProblem } from "@/lib/formats/pose";
import { InputError } from "@/lib/model/errors";
import { parseSweepRequest } from "@/lib/options/request";
import { Draw, randomInstance } from "../../../references/samples";

/** Each adds to the options, and may add columns to the sites and links. */
const PARTS = {
  demand: () => ({ demand: "demand" }),
  "load cost": ({ links, below, chance }) => {
    for (const link of links) link.attributes.carry = String(below(4) / 2);
    return { loadCost: chance(0.5) ? "carry" : [0.25, 1, 3][below(3)] };
  },
  cables: ({ below, chance, largest, total }) => {
    const capacities = [
      1 + below(3),
      2 + below(5) / 2,
      Math.max(largest, Math.ceil(total / (1 + below(2))), 1),
    ];
    const rows = capacities.map(
      (capacity, at) => `c${at},${capacity},${chance(0.1) ? 0 : at + below(9) / 2}`,
    );
    return {
      cables: { fileName: "cables.csv", content: ["type,capacity,price per km", ...rows].join("\n") },
    };
  },
  "several cables": ({ below }) => {
    const rows = [1 + below(2), 2 + below(5) / 2, 5 + below(4)].map(
      (size, at) => `c${at},${size},${1 + at + below(4)}`,
    );
    const content = ["type,capacity,price per km", ...rows.slice(below(3))].join("\n");
    return { cables: { fileName: "cables.csv", content }, severalCables: true };
  },
  capacity: ({ links, below, chance, largest, total }) => {
    const most = () => Math.max(largest - below(2) * below(2), Math.ceil((total * (3 + below(8))) / 10));
    for (const link of links) link.attributes.capacity = chance(0.3) ? "" : String(chance(0.05) ? 0 : most());
    return { capacity: chance(0.5) ? "capacity" : most() };
  },
  "fan-out": ({ sites, below, chance }) => {
    for (const site of sites)
      site.attributes.ports = chance(0.3) ? "" : String(chance(0.1) ? 0 : 1 + below(2));
    return { fanOut: chance(0.5) ? "ports" : [1, 2, 2][below(3)] };
  },
  average: () => ({ measure: "average" }),
  "worst limit": ({ draw, instance }) => ({ measure: "average", worstLimit: draw.figure(instance.delay, 4) }),

  "any root": ({ draw, sites, instance }) => ({
    anyRoot: true,
    root: [...new Set([instance.root, ...draw.some(sites.keys(), 2)])].map((site) => `s${site}`),
  }),
  "what-ifs": ({ draw, links, sites, chance }) => {
    const some = (items, most) => (chance(0.6) ? draw.some(items, most).map(({ id }) => id) : undefined);
    const exclude = chance(0.4) ? some(sites, 1) : undefined;
    return { require: some(links, 2), forbid: some(links, 2), built: some(links, 4), exclude };
  },
  limit: ({ links, below, chance }) => {
    for (const link of links) link.attributes.loss = String(below(6));
    return { limit: chance(0.5) ? `hops=${2 + below(3)}` : `loss=${4 + below(8)}` };
  },
  max_delay: ({ draw, sites, instance }) => {
    for (const site of draw.some(sites, 2))
      site.attributes.max_delay = String(draw.figure(instance.delay, 3));
    return {};
  },
};

const OWN = Object.keys(PARTS).slice(0, 8);
const OTHERS = Object.keys(PARTS).slice(8);

/** By name, the parts that a seed's sample has. */
export const MIXES = {
  ...Object.fromEntries(OWN.map((name) => [name, () => [name]])),
  "several options": (draw) => draw.some(OWN, 5),
  "any root": (draw) => [...draw.some(OWN, 3), "any root"],
  "what-ifs": (draw) => [...draw.some(OWN, 3), "what-ifs"],
  everything: (draw) => [...draw.some(OWN, 5), ...draw.some(OTHERS, 4)],
};

/** A problem with its network and request. A draw whose options contradict each other is drawn again. */
export function sampleOf(mix, seed, size = {}) {
  for (let attempt = 0; ; attempt++) {
    try {
      const { network, request } = drawn(mix, seed + attempt * 1_000_003, size);
      return { network, request, problem: poseProblem(network, request) };
    } catch (error) {
      if (!(error instanceof InputError) || attempt > 50) throw error;
    }
  }
}

function drawn(mix, seed, size) {
  const [given, draw] = [randomInstance(seed, size), new Draw(seed)];
  const below = (count) => Math.floor(draw.random() * count);
  const chance = (share) => draw.random() < share;
  const instance = {
    ...given,
    cost: given.cost.map((it) => it % 1000),
    delay: given.delay.map((it) => it % 1e6),
  };
  const drawDemand = [() => 1, () => below(4), () => 1 + below(9), () => below(8) / 2][below(4)];
  const demands = Array.from({ length: instance.siteCount }, drawDemand);
  const sites = demands.map((demand, site) => ({ id: `s${site}`, attributes: { demand: String(demand) } }));
  const links = Array.from(instance.from, (from, link) => ({
    id: `l${link}`,
    from: `s${from}`,
    to: `s${instance.to[link]}`,
    oneWay: instance.oneWay[link] === 1,
    attributes: {
      cost: String(instance.cost[link]),
      delay: String(instance.delay[link]),
      length: String(below(12) / 2),
    },
  }));
  const asked = instance.terminals.map((site) => demands[site]);
  const [largest, total] = [Math.max(0, ...asked), asked.reduce((a, b) => a + b, 0)];
  const ground = { instance, sites, links, draw, below, chance, largest, total };
  const options = Object.assign(
    { root: `s${instance.root}` },
    ...MIXES[mix](draw).map((part) => PARTS[part](ground)),
  );
  const terminals = [instance.root, ...instance.terminals].map((site) => `s${site}`);
  const network = { name: "sample", format: "csv", sites, links, terminals, coordinates: "none", notes: [] };
  return { network, request: parseSweepRequest(options) };
}
