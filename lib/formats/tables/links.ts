import type { Link, Network } from "@/lib/model/network";
import { countOf, quote } from "@/lib/model/wording";
import { checkCount } from "../limits";
import { dropDeadLinks } from "./dead-links";
import { directRows, reverseColumns, splitReverseCosts } from "./directions";
import { placeEnds } from "./end-positions";
import { chooseEnds, tidyEnds } from "./ends";
import { isExportedTree, rootAloneInRow, withEndColumns } from "./exported-tree";
import { plainFigures } from "./figures";
import type { Header } from "./headers";
import { settleLengths, stateFigures } from "./link-figures";
import { findOneWayColumn } from "./one-way";
import { openStreets, streetColumn } from "./streets";
import { cellAt, Table } from "./table";
import { applyUnitColumns } from "./unit-columns";

const ID_HEADERS = ["id", "link id", "edge id"];
const OWN_FIGURES = /^(cost|delay|length|(from|to)_(lat|lon|x|y))$/;

/** A table's links. Its sites are the ends, just as they are spelt. */
export function readLinks(header: Header, format: string): Network {
  const table = new Table(header);
  const alone = rootAloneInRow(table, header.sheet.source.name, format);
  if (alone) return alone;
  const mapping = table.options.linkColumns ?? {};
  const [from, to] = chooseEnds(table, header);
  const id = table.mapped(mapping.id) ?? table.column(ID_HEADERS);
  const [cost, delay, length] = [mapping.cost, mapping.delay, mapping.length].map((name) =>
    table.mapped(name),
  );
  table.dropSummaries([from, to]);
  if (table.rows.length === 0) throw table.refusal("there is a header, but no link.");
  checkCount("links", table.rows.length, table.name);
  table.useLabels([from, to]);
  if (id !== undefined) table.useLabels([id]);
  const exported = isExportedTree(table);
  if (!exported) tidyEnds(table, [from, to]);

  // Beside a reverse cost, the signs of the costs settle each link's direction.
  const hasReverse = reverseColumns(table.headers).length > 0;
  const streets =
    exported || hasReverse || mapping.oneWay
      ? undefined
      : streetColumn(table.headers, (column) => table.rows.map((row) => cellAt(row, column)));
  const oneWay = (hasReverse && !mapping.oneWay) || streets ? undefined : findOneWayColumn(table);
  const known = [id, from, to, oneWay?.column];
  const others = table.others([...known, ...(exported ? [] : applyUnitColumns(table, table.others(known)))]);
  // An export copies attributes as they were written, so they say nothing about its own decimal mark.
  const inKm = plainFigures(
    table,
    exported ? others.filter((column) => OWN_FIGURES.test(table.headers[column]!)) : others,
  );

  const links = table.rows.map((row, position): Link => {
    const end = (column: number, which: string): string => {
      const site = cellAt(row, column);
      if (site === "") throw table.refusal(`the site that the link runs ${which} is missing.`, row.line);
      return site;
    };
    return {
      id: cellAt(row, id) || String(position + 1),
      from: end(from, "from"),
      to: end(to, "to"),
      ...(oneWay?.isOneWay(row) && { oneWay: true }),
      attributes: table.attributes(row, others),
      line: row.line,
    };
  });
  const siteIds = new Set<string>();
  for (const link of links) siteIds.add(link.from).add(link.to);
  const network: Network = {
    name: header.sheet.source.name,
    format,
    sites: [...siteIds].map((site) => ({ id: site, attributes: {} })),
    links,
    coordinates: "none",
    notes: table.notes,
  };

  const directed = links.filter((link) => link.oneWay).length;
  if (directed > 0 && oneWay?.isGuessed) {
    network.notes.push(
      `The column ${quote(table.headers[oneWay.column]!)} makes ${countOf(directed, "link")} one-way. If they are not, give --two-way.`,
    );
  }
  if (hasReverse) splitReverseCosts(network);
  stateFigures(network, { cost: table.headers[cost ?? -1], delay: table.headers[delay ?? -1] });
  settleLengths(network, table.options, inKm, table.headers[length ?? -1]);
  if (exported) return withEndColumns(network, table);
  dropDeadLinks(network);
  if (streets) openStreets(network, streets);
  else if (!oneWay && !hasReverse && !table.options.twoWay) directRows(network);
  return placeEnds(network, table, [from, to]);
}
