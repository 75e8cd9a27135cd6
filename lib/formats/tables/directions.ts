import { cellOf, headerKey, linkColumns } from "@/lib/model/columns";
import { ColumnChoice } from "@/lib/model/figures/column-choice";
import { claimOf, namesFigure } from "@/lib/model/figures/header-meaning";
import type { Link, Network } from "@/lib/model/network";
import { foldName } from "@/lib/model/spelling";
import { countOf, listOf, quote } from "@/lib/model/wording";

export function routeKey(from: string, to: string): string {
  return `${from}\0${to}`;
}

/** The links from each site to each other, by `routeKey`. */
export function byRoute(links: Link[], idOf: (site: string) => string = (site) => site): Map<string, Link[]> {
  const routes = new Map<string, Link[]>();
  for (const link of links) {
    const key = routeKey(idOf(link.from), idOf(link.to));
    const parallel = routes.get(key);
    if (parallel) parallel.push(link);
    else routes.set(key, [link]);
  }
  return routes;
}

/** The same link, one-way from its far end. */
export function reversed(link: Link, id: string): Link {
  return {
    ...link,
    id,
    from: link.to,
    to: link.from,
    oneWay: true,
    attributes: { ...link.attributes },
    ...(link.route && { route: link.route.toReversed() }),
  };
}

export function isSameFigure(a: string, b: string): boolean {
  return a === b || (a !== "" && b !== "" && Number(a) === Number(b));
}

/**
 * Makes every row one-way where a table has a row per direction: most pairs of sites are listed both ways, and
 * some with different figures. A few such pairs are only parallel links that were typed the other way round.
 */
export function directRows(network: Network): void {
  const folded = new Map(network.sites.map(({ id }) => [id, foldName(id)]));
  const routes = byRoute(network.links, (site) => folded.get(site)!);
  const mirrored: [Link[], Link[]][] = [];
  let pairs = 0;
  for (const there of routes.values()) {
    const [from, to] = [folded.get(there[0]!.from)!, folded.get(there[0]!.to)!];
    const back = routes.get(routeKey(to, from));
    if (from === to || (back && from > to)) continue;
    pairs++;
    if (back) mirrored.push([there, back]);
  }
  if (mirrored.length === 0) return;

  const choice = new ColumnChoice(network);
  const unexplained = choice.unexplained();
  const figures = choice.numeric().filter((column) => namesFigure(column) || unexplained.includes(column));
  const valuesOf = (links: Link[]): string =>
    [...new Set(links.map((link) => figures.map((column) => Number(cellOf(link, column))).join()))]
      .sort()
      .join(" ");
  const unequal = mirrored.filter(([there, back]) => valuesOf(there) !== valuesOf(back)).length;
  if (unequal === 0) return;
  const finding = `${unequal} of ${countOf(pairs, "pair")} of sites are listed in both directions with different figures`;
  if (mirrored.filter(([there, back]) => there.length === back.length).length * 2 <= pairs) {
    network.notes.push(
      `${finding}. They are taken as parallel two-way links; a column "one way" with yes or no says otherwise.`,
    );
    return;
  }
  for (const link of network.links) link.oneWay = true;
  network.notes.push(
    `${finding}, so each row is a one-way link: ${countOf(network.links.length, "link")} in all. If they are parallel offers, give --two-way.`,
  );
}

/** Pairs of a column and the one that holds its figure for the way back, as pgRouting's `reverse_cost` does. */
export function reverseColumns(columns: string[]): [string, string][] {
  return columns.flatMap((back): [string, string][] => {
    const [, after, before] =
      /^(?:reverse|rev) (.+)$|^(.+) (?:reverse|rev)$/.exec(
        headerKey(back).replace(/^r(?:everse)?cost$/, "reverse cost"),
      ) ?? [];
    const there = columns.find((column) => headerKey(column) === (after ?? before));
    return there !== undefined && namesFigure(there) ? [[there, back]] : [];
  });
}

/** Gives each direction its own figures. A negative cost means that there is no such direction. */
export function splitReverseCosts(network: Network): void {
  const pairs = reverseColumns(linkColumns(network));
  if (pairs.length === 0) return;
  const costs = pairs.filter(([there]) => claimOf(there, "cost"));
  const counts = { split: 0, oneWay: 0, closed: 0 };
  network.links = network.links.flatMap((link) => {
    const back = reversed(link, link.id);
    for (const [there, reverse] of pairs) {
      if (cellOf(link, reverse) !== "") back.attributes[there] = cellOf(link, reverse);
      delete link.attributes[reverse];
      delete back.attributes[reverse];
    }
    const open = [link, back].filter((way) => !costs.some(([column]) => Number(cellOf(way, column)) < 0));
    if (open.length < 2) {
      counts[open.length === 1 ? "oneWay" : "closed"]++;
      return open.map((way) => ({ ...way, oneWay: true }));
    }
    if (link.oneWay || pairs.every(([column]) => isSameFigure(cellOf(link, column), cellOf(back, column))))
      return [link];
    counts.split++;
    return [
      { ...link, oneWay: true },
      { ...back, id: `${link.id}-reverse` },
    ];
  });
  const outcomes = [
    counts.split > 0 &&
      `${countOf(counts.split, "link")} became two one-way links each, the second with "-reverse" after its id`,
    counts.oneWay > 0 && `${countOf(counts.oneWay, "link")} with one negative cost became one-way`,
    counts.closed > 0 && `${countOf(counts.closed, "link")} with two negative costs dropped out`,
  ].filter(Boolean);
  network.notes.push(
    `The way back has its figures in ${listOf(pairs.map(([, back]) => quote(back)))}, or the same where that is blank${outcomes.length > 0 ? `: ${outcomes.join("; ")}` : ""}.`,
  );
}

/** Applies `--two-way`. */
export function openBothWays(network: Network): void {
  const oneWay = network.links.filter((link) => link.oneWay);
  for (const link of oneWay) delete link.oneWay;
  if (oneWay.length > 0)
    network.notes.push(
      `With --two-way, ${countOf(oneWay.length, "one-way link")} may be used in either direction.`,
    );
}
