import { cellOf, columnsOf } from "@/lib/model/columns";
import { InputError } from "@/lib/model/errors";
import type { Network, Site } from "@/lib/model/network";
import { SiteIndex } from "@/lib/model/site-index";
import { looseName, nearestName } from "@/lib/model/spelling";
import { countOf, listOf, placeOfLink, quote } from "@/lib/model/wording";
import { markRoots } from "../roots";
import { siteLinesOf, type SitesTable } from "./sites";
import { isWord, MAX_COMPARED, spelling } from "./spellings";

/** For a file of links alone: links name the table's sites by id or name. Any other end is a site as well. */
export function replaceSites(network: Network, given: SitesTable): Network {
  const table = keyedFor(network, given);
  const listed = table.rows.map((row) => row.site);
  const index = new SiteIndex(listed, table.name);
  const ends = new Set(network.links.flatMap(({ from, to }) => [from, to]));
  const strangers = new Set(unlistedEnds([...ends], listed, index));
  const unlisted = new Map<string, Site>();
  for (const id of strangers)
    if (!unlisted.has(spelling(id))) unlisted.set(spelling(id), { id, attributes: {} });
  if (ends.size > 0 && strangers.size === ends.size) {
    throw new InputError(
      `${table.name}: no site is an end of a link in ${network.name}, such as ${quote([...ends][0]!)}. Name the column that holds these with --site-columns id=HEADER.`,
    );
  }
  const links = network.links.map((link) => {
    const idOf = (end: string): string =>
      (strangers.has(end)
        ? unlisted.get(spelling(end))
        : listed[index.find(end, placeOfLink(network, link))])!.id;
    return { ...link, from: idOf(link.from), to: idOf(link.to) };
  });
  const added = [...unlisted.values()];
  const joined = withRoles(
    { ...network, sites: [...listed, ...added], links, coordinates: table.coordinates },
    table,
  );
  if (added.length > 0) {
    joined.notes.push(
      `The links name ${countOf(added.length, "site")} that ${table.name} lacks, with no position or role: ${listOf(added.map(({ id }) => id))}.`,
    );
  }
  return joined;
}

function namesOf({ id, name }: Site): string[] {
  return name ? [id, name] : [id];
}

/** The ends that are sites of their own. One that is misspelt, or names several sites, is left for the index to refuse. */
function unlistedEnds(ends: string[], listed: Site[], index: SiteIndex): string[] {
  const names = listed.flatMap(namesOf);
  const spellings = new Set(names.map(spelling));
  const unknown = ends.filter((end) => !index.knows(end) && !spellings.has(spelling(end)));
  if (unknown.length * names.length > MAX_COMPARED ** 2) return unknown;
  const used = new Set(ends.map(spelling));
  const idle = listed
    .map(namesOf)
    .filter((own) => !own.some((name) => used.has(spelling(name))))
    .flat();
  const isMisspelt = (end: string): boolean =>
    (isWord(end) && nearestName(end, names, 1) !== undefined) ||
    (/^\D{4,}$/.test(end) && nearestName(end, idle, Math.floor(end.length / 4)) !== undefined);
  return unknown.filter((end) => !isMisspelt(end));
}

/** Gives the table the ids of another of its columns, such as `iata` or `clli`, if that matches more of the network. */
function keyedFor(network: Network, table: SitesTable): SitesTable {
  const sites = table.rows.map((row) => row.site);
  const matches = (texts: string[]): number => {
    const keys = new Set(texts.map(looseName));
    return network.sites.filter((site) => namesOf(site).some((name) => keys.has(looseName(name)))).length;
  };
  let most = matches(sites.flatMap(namesOf));
  if (table.idIsStated || most >= Math.min(sites.length, network.sites.length)) return table;
  let key: string | undefined;
  for (const column of columnsOf(sites)) {
    const cells = sites.map((site) => cellOf(site, column) || site.id);
    const count = new Set(cells).size === cells.length ? matches(cells) : 0;
    // A column of figures may match a few numbered sites by chance.
    if (count > most && count * 2 > Math.min(sites.length, network.sites.length))
      [key, most] = [column, count];
  }
  if (key === undefined) return table;
  const rows = table.rows.map(({ site, ...row }) => {
    const { [key]: id, ...attributes } = site.attributes;
    return { ...row, site: { ...site, id: id || site.id, name: site.name ?? site.id, attributes } };
  });
  const note = `The sites of ${table.name} go by the column ${quote(key)}, as ${network.name} names them so. Choose another with --site-columns id=HEADER.`;
  return { ...table, rows, notes: [...table.notes, note] };
}

/** For a file that lists its own sites: the table adds to what is known about them. */
export function annotateSites(network: Network, given: SitesTable): Network {
  const table = keyedFor(network, given);
  const index = new SiteIndex(network.sites, network.name);
  const coordinates = table.coordinates === "none" ? network.coordinates : table.coordinates;
  // Drawing positions must not stay on among degrees, nor the other way round.
  const sites = network.sites.map(({ position, ...site }) =>
    position && coordinates === network.coordinates ? { ...site, position } : site,
  );
  const rows = table.rows.map((row) => {
    const position = index.find(row.site.id, `${table.name}, line ${row.line}`);
    const known = sites[position]!;
    const attributes = { ...known.attributes, ...row.site.attributes };
    sites[position] = { ...known, ...row.site, id: known.id, attributes };
    return { ...row, site: sites[position] };
  });
  return withRoles({ ...network, sites, coordinates }, { ...table, rows });
}

function withRoles(network: Network, table: SitesTable): Network {
  const joined = { ...network, notes: [...network.notes, ...table.notes], ...siteLinesOf(table) };
  const withRole = (role: string): string[] =>
    table.rows.filter((row) => row.role === role).map((row) => row.site.id);
  markRoots(joined, withRole("root"));

  const terminals = withRole("terminal");
  if (terminals.length > 0) {
    if (network.terminals && network.terminals.join() !== terminals.join())
      joined.notes.push(`The terminals of ${table.name} replace those of ${network.name}.`);
    joined.terminals = terminals;
  }
  return joined;
}
