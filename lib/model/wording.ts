import type { Link, Network, Site } from "./network";

const MAX_QUOTED = 60;
const MAX_LISTED = 20;

/** Users' text inside a message: in quotes, on one line and of a bearable length. */
export function quote(text: string): string {
  return JSON.stringify(text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text);
}

export function listOf(items: string[]): string {
  const shown = items.slice(0, MAX_LISTED).join(", ");
  return items.length > MAX_LISTED ? `${shown} and ${items.length - MAX_LISTED} more` : shown;
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function describeSite(site: Site): string {
  return site.name && site.name !== site.id ? `${site.name} (${site.id})` : site.id;
}

export function placeOfLink(network: Pick<Network, "name">, link: Link): string {
  return `${network.name}, ${link.line === undefined ? `link ${quote(link.id)}` : `line ${link.line}`}`;
}

export function placeOfSite({ name, siteLines }: Network, { id }: Site): string {
  if (!siteLines) return name;
  return Object.hasOwn(siteLines.lines, id)
    ? `${siteLines.file}, ${siteLines.counts ?? "line"} ${siteLines.lines[id]}`
    : siteLines.file;
}

export function formatMetres(metres: number): string {
  const [figure, unit] = metres < 1000 ? [metres, "m"] : [metres / 1000, "km"];
  return `${Number(figure.toPrecision(3))} ${unit}`;
}
