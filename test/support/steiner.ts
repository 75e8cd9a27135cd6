import { Draft } from "@/lib/engine/steiner/draft";
import { SteinerNetwork } from "@/lib/engine/steiner/network";
import { seededRandom, shuffled } from "@/lib/model/random";

/** The seeds of a test that takes `count` of them, unless a long run is asked for. */
export const seeds = (count) => [...Array(Number(process.env.TREEFRONT_TEST_SEEDS ?? count)).keys()];

const upTo = (count) => [...Array(count).keys()];

/** Each gives pairs of about `size` nodes, and may name the terminals. The last two defeat reductions and the LP. */
const SHAPES = [
  function grid(size, below) {
    const side = Math.round(Math.sqrt(size));
    const pairs = upTo(side * side).flatMap((at) => [
      ...((at + 1) % side ? [[at, at + 1]] : []),
      ...(at + side < side * side ? [[at, at + side]] : []),
    ]);
    return { pairs: pairs.filter(() => below(12) > 0) };
  },
  function sparse(size, below) {
    const tree = upTo(size - 1).map((at) => [at + 1, below(at + 1)]);
    return { pairs: [...tree, ...upTo(size + below(size)).map(() => [below(size), below(size)])] };
  },
  function cover(size, below) {
    const terminals = upTo(Math.min(9, size >> 1));
    const hub = () => terminals.length + below(Math.min(14, size - terminals.length));
    const pairs = terminals.flatMap((node) => upTo(3 + below(2)).map(() => [node, hub()]));
    return { pairs: [...pairs, ...upTo(size >> 1).map(() => [hub(), hub()])], terminals };
  },
  function cube(size) {
    const bits = size < 32 ? [1, 2, 4, 8] : [1, 2, 4, 8, 16];
    const corners = upTo(2 ** bits.length);
    const even = corners.filter((at) => bits.filter((bit) => at & bit).length % 2 === 0);
    const pairs = corners.flatMap((at) => bits.filter((bit) => !(at & bit)).map((bit) => [at, at + bit]));
    return { pairs, terminals: even.slice(0, 9) };
  },
];

const COSTS = [
  () => 1,
  (below) => 1 + below(3),
  (below) => (below(8) ? 2 + below(2) : 0),
  (below) => 100 + below(10),
  (below) => 1 + below(1000),
  (below) => 2 ** 44 + below(3),
  (below) => (below(5) ? 1 + below(9) : 100_000),
];

/** A Steiner problem with at most 9 terminals. Most have many ties, and some free links, loops, parallel links or no tree. */
export function steinerInstance(seed, size) {
  const random = seededRandom(seed);
  const below = (limit) => Math.floor(limit * random());
  const { pairs, terminals } = SHAPES[seed % SHAPES.length](size, below);
  const siteCount = 1 + Math.max(...pairs.flat());
  const [root, ...others] = terminals ?? shuffled(upTo(siteCount), random).slice(0, 3 + below(6));
  return {
    siteCount,
    from: Int32Array.from(pairs, ([one]) => one),
    to: Int32Array.from(pairs, ([, other]) => other),
    cost: Float64Array.from(pairs, () => COSTS[seed % COSTS.length](below)),
    delay: new Float64Array(pairs.length),
    oneWay: new Uint8Array(pairs.length),
    root,
    terminals: others,
  };
}

/** The networks that the degree tests leave open, each with its optimum. */
export function* openNetworks(count, size) {
  for (const seed of seeds(count)) {
    const whole = SteinerNetwork.of(steinerInstance(seed, size));
    const network = new Draft(whole).finish();
    if (network.terminals.length > 1)
      yield { seed, network, optimum: optimumOf(whole), random: seededRandom(seed) };
  }
}

/** By the plain recursion of Dreyfus and Wagner, with what is bought. */
export function optimumOf({ nodeCount, terminals: [root, ...terminals], edges: { ends, cost }, bought }) {
  const best = [new Float64Array(nodeCount)];
  for (let set = 1; set < 1 << terminals.length; set++) {
    const own = (best[set] = new Float64Array(nodeCount).fill(Infinity));
    if ((set & (set - 1)) === 0) own[terminals[Math.log2(set)]] = 0;
    for (let half = (set - 1) & set; half > set - half; half = (half - 1) & set)
      for (let node = 0; node < nodeCount; node++)
        own[node] = Math.min(own[node], best[half][node] + best[set - half][node]);
    for (let isChanged = true; isChanged;) {
      isChanged = false;
      for (let end = 0; end < ends.length; end++) {
        const through = own[ends[end ^ 1]] + cost[end >> 1];
        if (through < own[ends[end]]) [own[ends[end]], isChanged] = [through, true];
      }
    }
  }
  return bought.cost + best.at(-1)[root];
}

/** The cost of some links, or Infinity unless they join the terminals. */
export function costIfJoined({ from, to, cost, root, terminals }, links) {
  const reached = new Set([root]);
  for (const site of reached)
    for (const link of links)
      if (from[link] === site || to[link] === site) reached.add(from[link] + to[link] - site);
  return terminals.every((site) => reached.has(site))
    ? links.reduce((sum, link) => sum + cost[link], 0)
    : Infinity;
}

export function outcomeOf(steps) {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}
