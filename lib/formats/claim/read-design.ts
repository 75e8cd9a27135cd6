import type { TreeLink } from "@/lib/front/result";
import { InputError } from "@/lib/model/errors";
import { linksNamed } from "@/lib/model/link-positions";
import type { Network } from "@/lib/model/network";
import { SiteIndex } from "@/lib/model/site-index";
import { listOf, placeOfLink, quote } from "@/lib/model/wording";
import type { Claim } from "@/lib/questions/claim";
import { readNetwork } from "../read";
import { Source, type InputFile } from "../source";
import { matchLines } from "./match-lines";
import { readClaim } from "./read-claim";

/** The ids of a network's links that a file names: an export, a list of ids, or a table of links with their ends. */
export function readDesign(network: Network, file: InputFile): string[] {
  const claim = unlessRefused((): Claim => readClaim(file));
  if (claim && claim.points.length !== 1)
    throw new InputError(`${file.name} holds ${claim.points.length} designs. Export one of them, with --at.`);
  if (claim) return idsInExport(network, claim.points[0]!.links, file.name);
  return (
    unlessRefused(() => listedIds(network, new Source(file).text)) ?? matchLinks(network, readNetwork(file))
  );
}

/** The root that an export of `--best-root` names. */
export function readChosenRoot(file: InputFile): string | undefined {
  const point = unlessRefused((): Claim => readClaim(file))?.points[0];
  return point && "root" in point && typeof point.root === "string" ? point.root : undefined;
}

export function unlessRefused<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function idsInExport(network: Network, links: TreeLink[], name: string): string[] {
  const own = new Map(network.links.map(({ id, from, to }) => [id, pair([from, to])]));
  const stranger = links.find(({ id, from, to }) => own.get(id) !== pair([from, to]));
  if (!stranger) return links.map(({ id }) => id);
  const { id, from, to } = stranger;
  throw new InputError(
    `${name}: ${network.name} has no link ${quote(id)} between ${quote(from)} and ${quote(to)}.`,
  );
}

/** A JSON array, one id on each line, or all on one line. Several lines of several words are a table of ends. */
function listedIds(network: Network, text: string): string[] | undefined {
  const isKnown = (id: string): boolean => linksNamed(network, id).length > 0;
  const isArray = /^\s*\[[^[\]{}]*\]\s*$/.test(text);
  const lines = (isArray ? [text.trim().slice(1, -1)] : text.split(/[\r\n]+/))
    .map((line) => line.trim())
    .filter(Boolean);
  if (lines.length > 1 && /^(link[ _]?)?ids?$/i.test(lines[0]!) && !isKnown(lines[0]!)) lines.shift();
  const split = (piece: string, [mark, ...finer]: RegExp[]): string[] => {
    const bare = piece.trim().replace(/^"([^"]*)"$/, "$1");
    return !mark || isKnown(bare) ? [bare] : bare.split(mark).flatMap((part) => split(part, finer));
  };
  const rows = lines.map((line) => split(line, [/[,;\t]/, /\s+/]).filter(Boolean));
  const isList =
    isArray ||
    (rows.length === 1 ? !/^\s*[{<]/.test(text) : rows.length > 1 && rows.every((row) => row.length === 1));
  return isList ? rows.flat() : undefined;
}

function pair(ends: string[]): string {
  return JSON.stringify(ends.sort());
}

/** The network's ids of a file's links. They are matched by their ends; an id only tells parallel links apart. */
export function matchLinks(network: Network, file: Network): string[] {
  if (file.drawn && file.sites.some(({ junction }) => junction)) return matchLines(network, file);
  const index = new SiteIndex(network.sites, network.name);
  const between = new Map<string, string[]>();
  for (const { id, from, to } of network.links)
    between.set(pair([from, to]), [...(between.get(pair([from, to])) ?? []), id]);
  // A reader numbers the links of a file without ids, and such numbers mean nothing here.
  const hasIds = file.links.some((link, position) => link.id !== String(position + 1));

  return file.links.map((link) => {
    const place = placeOfLink(file, link);
    const ids =
      between.get(pair([link.from, link.to].map((end) => network.sites[index.find(end, place)]!.id))) ?? [];
    if (ids.length === 1) return ids[0]!;
    if (hasIds && ids.includes(link.id)) return link.id;
    const ends = `between ${quote(link.from)} and ${quote(link.to)}`;
    throw new InputError(
      ids.length === 0
        ? `${place}: ${network.name} has no link ${ends}.`
        : `${place}: several links run ${ends}; name one by its id: ${listOf(ids)}.`,
    );
  });
}
