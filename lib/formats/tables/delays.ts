import { cellOf, headerKey, linkColumns } from "@/lib/model/columns";
import { parseDecimal } from "@/lib/model/decimal";
import { InputError } from "@/lib/model/errors";
import { ColumnChoice } from "@/lib/model/figures/column-choice";
import { claimOf } from "@/lib/model/figures/header-meaning";
import type { Link, Network } from "@/lib/model/network";
import { foldName, looseName } from "@/lib/model/spelling";
import { parseFigure } from "@/lib/model/units";
import { countOf, listOf, placeOfLink, quote } from "@/lib/model/wording";
import { rootsOf } from "../roots";
import { byRoute, isSameFigure, reversed, routeKey } from "./directions";
import { vacate } from "./link-figures";
import { isUnknown } from "./placeholders";
import { spelling } from "./spellings";

/** Gives a network's links the delays of a second file's, matched by their ends. */
export function joinDelays(network: Network, delays: Network): Network {
  const finder = new DelayFinder(network, delays);
  // Under a header such as `weight` the delays would pass for something else.
  const column = claimOf(finder.column, "delay") ? finder.column : "delay";
  const dropped: Link[] = [];
  let split = 0;
  const found = network.links.flatMap((link): [Link, string][] => {
    if (link.from === link.to) return [[link, "0"]];
    const there = finder.find(link, link.from, link.to);
    const back = link.oneWay ? undefined : finder.find(link, link.to, link.from);
    if (there !== undefined && back !== undefined && !isSameFigure(there, back)) {
      split++;
      return [
        [{ ...link, oneWay: true }, there],
        [reversed(link, `${link.id}-reverse`), back],
      ];
    }
    const delay = there ?? back;
    if (delay === undefined) dropped.push(link);
    return delay === undefined ? [] : [[link, delay]];
  });
  if (found.every(([link]) => link.from === link.to)) {
    throw new InputError(
      `${delays.name}: no row matches a link of ${network.name}. Its sites are ${listOf(delays.sites.map(({ id }) => quote(id)))}.`,
    );
  }

  const links = found.map(([link]) => link);
  const linked = new Set([
    ...links.filter(({ from, to }) => from !== to).flatMap(({ from, to }) => [from, to]),
    ...rootsOf(network),
    ...(network.terminals ?? []),
  ]);
  // A site that the second file does not know of would make every spanning sweep infeasible.
  const stranded = new Set(dropped.flatMap(({ from, to }) => [from, to]).filter((site) => !linked.has(site)));
  const joined: Network = {
    ...network,
    sites: network.sites.filter(({ id }) => !stranded.has(id)),
    links: links.filter(({ from }) => !stranded.has(from)),
    ...(network.drawn && { pieceColumns: [...(network.pieceColumns ?? []), column] }),
    statedColumns: { ...network.statedColumns, delay: column },
  };
  vacate(joined, column);
  vacate(joined, "delay");
  for (const [link, delay] of found) link.attributes[column] = delay;

  const unused = delays.links.filter((link) => link.from !== link.to && !finder.used.has(link)).length;
  const notes = [
    `The delays are those of ${delays.name}${finder.column === "delay" ? "" : `, column ${quote(finder.column)}`}, joined to the links by their ends.`,
    split > 0 &&
      `The delay differs by direction on ${countOf(split, "link")}: each became two one-way links, the second with "-reverse" after its id.`,
    finder.doubtful.size > 0 &&
      `Several rows fit ${countOf(finder.doubtful.size, "link")}, and the largest delay is used.`,
    dropped.length > 0 &&
      `Left out for want of a delay: ${countOf(dropped.length, "link")}, ${listOf(dropped.map(({ from, to }) => `${from} to ${to}`))}.`,
    stranded.size > 0 &&
      `Left out with all their links: ${countOf(stranded.size, "site")}, ${listOf([...stranded])}.`,
    unused > 0 && `No link takes ${countOf(unused, "delay")} of ${delays.name}.`,
  ].filter((note) => note !== false);
  return {
    ...joined,
    notes: [...network.notes, ...delays.notes.filter((note) => !/one-way|two-way/.test(note)), ...notes],
  };
}

class DelayFinder {
  readonly column: string;
  readonly used = new Set<Link>();
  readonly doubtful = new Set<Link>();
  private readonly rows: Map<string, Link[]>;
  private readonly links: Map<string, Link[]>;
  /** Columns of text that both files have, such as a carrier or a tier. They tell parallel links apart. */
  private readonly shared: [string, string][];

  constructor(
    network: Network,
    private readonly delays: Network,
  ) {
    const column = (this.column = delayColumn(delays));
    const ids = new Map<string, string>();
    const loose = (name: string): string => looseName(spelling(name));
    for (const { id, name } of network.sites) if (name) ids.set(loose(name), ids.has(loose(name)) ? "" : id);
    for (const { id } of network.sites) ids.set(loose(id), id);
    const exact = new Set(network.sites.map(({ id }) => id));
    const filled = delays.links.filter((row) => !isUnknown(cellOf(row, column)));
    this.rows = byRoute(filled, (site) => (exact.has(site) ? site : (ids.get(loose(site)) ?? "")));
    this.links = byRoute(network.links);
    const keyOf = (header: string): string =>
      headerKey(header)
        .replace(/\bdest(ination)?\b/, "dst")
        .replace(/\bsource\b/, "src");
    const theirs = linkColumns(delays);
    this.shared = linkColumns(network).flatMap((own) =>
      theirs
        .filter(
          (other) =>
            other !== column && keyOf(other) === keyOf(own) && !parseDecimal(cellOf(delays.links[0]!, other)),
        )
        .map((other): [string, string] => [own, other]),
    );
  }

  /** The rows in this direction go first. Those the other way round serve unless they are one-way. */
  find(link: Link, from: string, to: string): string | undefined {
    const forward = this.rows.get(routeKey(from, to)) ?? [];
    const backward = (this.rows.get(routeKey(to, from)) ?? []).filter((row) => !row.oneWay);
    const parallel = [
      ...(this.links.get(routeKey(from, to)) ?? []),
      ...(this.links.get(routeKey(to, from)) ?? []).filter((other) => !other.oneWay),
    ];
    const both = [...forward, ...(this.rows.get(routeKey(to, from)) ?? [])];
    // Parallel two-way links have a row each, whichever way round either was typed.
    const isRowPerLink = !link.oneWay && parallel.length > 1 && both.length === parallel.length;
    let rows = isRowPerLink ? both : forward.length > 0 ? forward : backward;
    const narrow = (fits: (row: Link) => boolean): void => {
      if (rows.some(fits)) rows = rows.filter(fits);
    };
    narrow((row) =>
      this.shared.every(([own, other]) => foldName(cellOf(link, own)) === foldName(cellOf(row, other))),
    );
    if (parallel.length > 1 && parallel.every(({ id }) => both.some((row) => row.id === id)))
      narrow((row) => row.id === link.id);

    const texts = rows.map((row) => {
      this.used.add(row);
      parseFigure(cellOf(row, this.column), `${placeOfLink(this.delays, row)}: the delay`);
      return cellOf(row, this.column);
    });
    if (texts.some((text) => !isSameFigure(text, texts[0]!))) {
      if (parallel.length > 1) {
        throw new InputError(
          `${placeOfLink(this.delays, rows[1]!)}: several rows fit the parallel links from ${quote(from)} to ${quote(to)}. Give both files a column "id" that tells them apart.`,
        );
      }
      this.doubtful.add(link);
    }
    return texts.sort((a, b) => Number(b) - Number(a))[0];
  }
}

function delayColumn(delays: Network): string {
  const choice = new ColumnChoice(delays);
  const named = choice.candidates("delay");
  const candidates =
    named.length > 0
      ? named
      : choice
          .numeric()
          .filter(
            (column) => (claimOf(column, "cost") ?? claimOf(column, "length") ?? "weight") === "weight",
          );
  if (candidates.length === 1) return candidates[0]!;
  throw new InputError(
    candidates.length === 0
      ? `${delays.name}: no column holds delays.`
      : `${delays.name}: the delay could be any of ${listOf(candidates.map(quote))}; choose with --link-columns delay=HEADER.`,
  );
}
