// Proofs that capacities or fan-outs admit no tree. Each looks at less than the whole question, so finding none proves nothing.
import FlatQueue from "flatqueue";
import { totalOf } from "@/lib/model/instance";
import type { Loads } from "@/lib/model/loads";
import { formatUnits } from "@/lib/model/units";
import { countOf, describeSite, listOf, quote } from "@/lib/model/wording";
import type { Problem } from "../kind";
import { exitsAmong } from "../shortest-delays";
import type { RuledInstance } from "../trees/rules";
import { Supply } from "./max-flow";

interface Ground extends Loads {
  roots: number[];
  terminals: number[];
  /** By site, the links by which a tree can leave it, and where they lead. */
  exits: { link: number; to: number }[][];
  nameSites(sites: number[]): string;
  nameLink(link: number): string;
  amount(units: number): string;
}

/** A sentence that names where the demand cannot pass, if a cut or a count shows it. Every terminal must be reachable. */
export function findBottleneck(
  { network, instance, decimals }: Problem<RuledInstance>,
  roots: number[],
): string | undefined {
  const { from, to, terminals } = instance;
  const ground: Ground = {
    ...instance.loads!,
    roots,
    terminals,
    exits: exitsAmong(instance, from.keys()).map((links, site) =>
      links
        .map((link) => ({ link, to: from[link]! + to[link]! - site }))
        .filter((exit) => exit.to !== site && !roots.includes(exit.to)),
    ),
    nameSites: (sites) => listOf(sites.map((site) => describeSite(network.sites[site]!))),
    nameLink: (link) => quote(network.links[link]!.id),
    amount: (units) => formatUnits(units, decimals.load ?? 0),
  };
  const cause =
    (ground.fanOut.some(Number.isFinite) ? (tooFewParents(ground) ?? tooFewLinks(ground)) : undefined) ??
    narrowCut(ground) ??
    narrowRoute(ground);
  return cause && `No tree exists: ${cause}.`;
}

/** Each terminal hangs from one neighbour. */
function tooFewParents({ terminals, exits, fanOut, nameSites }: Ground): string | undefined {
  const count = exits.length;
  const supply = new Supply(2 * count + 1);
  exits.forEach((own, site) => {
    supply.addArc(2 * count, site, fanOut[site]!);
    for (const { to } of own) supply.addArc(site, count + to, Infinity);
  });
  const { lacking, isNear } = supply.send(2 * count, new Map(terminals.map((site) => [count + site, 1])));
  if (lacking === 0) return undefined;
  const children = new Set(terminals.filter((site) => !isNear(count + site)));
  const parents = [...exits.keys()].filter((site) => exits[site]!.some(({ to }) => children.has(to)));
  return (
    `at most ${countOf(children.size - lacking, "link")} may leave ${nameSites(parents)}, but ` +
    `${countOf(children.size, "terminal")} can be joined only from there: ${nameSites([...children])}`
  );
}

/** Each site of a tree but a root uses up one link out of another. */
function tooFewLinks({ roots, terminals, exits, fanOut }: Ground): string | undefined {
  const needed = new Set([...roots, ...terminals]);
  const most = totalOf(
    exits.map((own, site) => {
      const links = Math.min(fanOut[site]!, new Set(own.map(({ to }) => to)).size);
      return needed.has(site) ? links : Math.max(0, links - 1);
    }),
  );
  return most < terminals.length
    ? `the fan-outs leave room for at most ${countOf(most, "terminal")}; ${terminals.length} are asked for`
    : undefined;
}

/** A maximum flow, in which a site takes in no more than one link holds, and passes on no more than its fan-out's links. */
function narrowCut(ground: Ground): string | undefined {
  const { roots, terminals, exits, demand, capacity, fanOut, nameSites, nameLink, amount } = ground;
  const sites = [...exits.keys()];
  const [entry, middle, exit] = [0, 1, 2].map((part) => (site: number) => 3 * site + part) as [
    Node,
    Node,
    Node,
  ];
  const source = 3 * sites.length;
  const supply = new Supply(source + 1);
  const widestIn = new Float64Array(sites.length);
  for (const { link, to } of exits.flat()) widestIn[to] = Math.max(widestIn[to]!, capacity[link]!);
  for (const root of roots) supply.addArc(source, middle(root), Infinity);
  for (const site of sites) {
    const capacities = Float64Array.from(exits[site]!, ({ link }) => capacity[link]!);
    const isFree = fanOut[site]! >= capacities.length;
    const passed = isFree ? Infinity : totalOf(capacities.sort().reverse().slice(0, fanOut[site]));
    supply.addArc(entry(site), middle(site), widestIn[site]!);
    supply.addArc(middle(site), exit(site), passed);
    for (const { link, to } of exits[site]!) supply.addArc(exit(site), entry(to), capacity[link]!);
  }
  const { lacking, isNear } = supply.send(
    source,
    new Map(terminals.map((site) => [middle(site), demand[site]!])),
  );
  if (lacking === 0) return undefined;

  const beyond = terminals.filter((site) => demand[site]! > 0 && !isNear(middle(site)));
  const asked = totalOf(beyond.map((site) => demand[site]!));
  const [most, wanted] = [amount(asked - lacking), amount(asked)];
  const shortfall = `${wanted} ${wanted === "1" ? "is" : "are"} asked for`;
  if (sites.every((site) => !isNear(entry(site))))
    return `at most ${most} can leave the ${roots.length > 1 ? "roots" : "root"}; ${shortfall}`;
  const places = sites.flatMap((site) => {
    if (!isNear(middle(site))) return isNear(entry(site)) ? `the one link into ${nameSites([site])}` : [];
    if (!isNear(exit(site)))
      return `the ${countOf(fanOut[site]!, "link")} that may leave ${nameSites([site])}`;
    return exits[site]!.filter(({ to }) => !isNear(entry(to))).map(({ link }) => `link ${nameLink(link)}`);
  });
  return `at most ${most} can reach ${nameSites(beyond)}; ${shortfall}. All of it must pass ${listOf(places)}`;
}

type Node = (site: number) => number;

/** A demand is not split, so some route must hold all of it. */
function narrowRoute({
  roots,
  terminals,
  exits,
  demand,
  capacity,
  nameSites,
  amount,
}: Ground): string | undefined {
  const widths = new Float64Array(exits.length);
  const queue = new FlatQueue<number>();
  for (const root of roots) queue.push(root, -(widths[root] = Infinity));
  while (queue.length > 0) {
    const site = queue.pop()!;
    for (const { link, to } of exits[site]!) {
      const width = Math.min(widths[site]!, capacity[link]!);
      if (width > widths[to]!) queue.push(to, -(widths[to] = width));
    }
  }
  const site = terminals.find((terminal) => demand[terminal]! > widths[terminal]!);
  return site === undefined
    ? undefined
    : `no route to ${nameSites([site])} holds more than ${amount(widths[site]!)}, but its demand is ${amount(demand[site]!)}`;
}
