import { formatDecimal, parseDecimal } from "@/lib/model/decimal";
import type { Link, Network, Site } from "@/lib/model/network";
import { SiteIndex } from "@/lib/model/site-index";
import { countOf, listOf, quote } from "@/lib/model/wording";
import { checkCount } from "../limits";
import { markRoots } from "../roots";
import type { Source } from "../source";
import { isUnknown } from "../tables/placeholders";
import { settlePositions, type Evidence } from "./positions";

/** What a file says about one site or link, by the file's own names. */
export type Fields = Map<string, string>;

export interface LinkEntry {
  id?: string;
  from?: string;
  to?: string;
  oneWay?: boolean;
  fields: Fields;
  line?: number;
}

/** How programs write a coordinate that they do not know. */
const NOT_FINITE = /^[+-]?(nan|inf|infinity)$/i;

/** Gathers the sites and links of a graph file, so that every format reads the usual fields alike. */
export class GraphBuilder {
  readonly network: Network;
  private readonly ids = new Set<string>();
  private readonly roots: string[] = [];
  private readonly terminals: string[] = [];
  private readonly unplaced = new Set<string>();
  private readonly drawn = new Map<Site, [number, number]>();

  constructor(
    private readonly source: Source,
    format: string,
  ) {
    this.network = { name: source.name, format, sites: [], links: [], coordinates: "none", notes: [] };
  }

  addSite(rawId: string | undefined, fields: Fields, line?: number): void {
    const { sites } = this.network;
    const id = rawId?.trim();
    if (!id) throw this.source.refusal(`site number ${sites.length + 1} has no id.`, line);
    if (this.ids.has(id)) throw this.source.refusal(`the site id ${quote(id)} is used twice.`, line);
    checkCount("sites", sites.length + 1, this.source.name);
    this.ids.add(id);

    take(fields, "id");
    const name = take(fields, "name") ?? take(fields, "label");
    const degrees = this.pair(
      take(fields, "longitude", "lon", "lng"),
      take(fields, "latitude", "lat"),
      id,
      line,
    );
    const drawn = this.pair(take(fields, "x"), take(fields, "y"), id, line);
    const role = fields
      .get(keyOf(fields, "role") ?? "role")
      ?.trim()
      .toLowerCase();
    if (role === "root") this.roots.push(id);
    if (role === "terminal") this.terminals.push(id);

    const site: Site = {
      id,
      ...(name && { name }),
      ...(degrees && { position: degrees }),
      attributes: tidy(fields),
    };
    if (drawn) this.drawn.set(site, drawn);
    sites.push(site);
  }

  addLink({ id, from, to, oneWay, fields, line }: LinkEntry): void {
    const { links } = this.network;
    if (!from?.trim() || !to?.trim()) {
      throw this.source.refusal(`link number ${links.length + 1} lacks one of its two ends.`, line);
    }
    checkCount("links", links.length + 1, this.source.name);
    const ownId = take(fields, "id");
    const stated = oneWayOf(take(fields, "oneway", "one_way"), this.source, line);
    const length = keyOf(fields, "length") === undefined ? take(fields, "dist") : undefined;
    if (length !== undefined) fields.set("length", length);
    links.push({
      id: id?.trim() || (ownId ?? ""),
      from: from.trim(),
      to: to.trim(),
      ...((stated ?? oneWay) && { oneWay: true }),
      attributes: tidy(fields),
      ...(line !== undefined && { line }),
    });
  }

  /** `evidence` says when the format's `x` and `y` may be taken for degrees. */
  finish(evidence: Evidence): Network {
    const { network, source } = this;
    if (network.sites.length === 0) throw source.refusal("the file lists no sites.");
    markRoots(network, this.roots);
    if (this.terminals.length > 0) network.terminals = this.terminals;
    this.nameLinks();
    const index = new SiteIndex(network.sites, "the file's list of sites");
    for (const link of network.links) {
      for (const end of ["from", "to"] as const) {
        if (!this.ids.has(link[end])) link[end] = network.sites[index.find(link[end], this.place(link))]!.id;
      }
    }
    settlePositions(network, this.drawn, evidence, source);
    if (this.unplaced.size > 0) {
      network.notes.push(
        `The file gives no number for the position of ${countOf(this.unplaced.size, "site")}: ${listOf([...this.unplaced])}.`,
      );
    }
    return network;
  }

  /** Ids that repeat, as the keys of a multigraph do, cannot name links. */
  private nameLinks(): void {
    const { links, notes } = this.network;
    const ids = links.map((link, at) => link.id || String(at + 1));
    const distinct = new Set(ids).size === ids.length;
    if (!distinct)
      notes.push("Link ids repeat, so links are numbered by position; `file_id` keeps the file's.");
    links.forEach((link, at) => {
      if (!distinct && link.id) link.attributes.file_id = link.id;
      link.id = distinct ? ids[at]! : String(at + 1);
    });
  }

  private place(link: Link): string {
    return link.line === undefined
      ? `${this.source.name}, link ${quote(link.id)}`
      : this.source.place(link.line);
  }

  private pair(x: string | undefined, y: string | undefined, id: string, line?: number): Site["position"] {
    if (x === undefined && y === undefined) return undefined;
    if ([x, y].some((text) => text !== undefined && (isUnknown(text) || NOT_FINITE.test(text)))) {
      this.unplaced.add(id);
      return undefined;
    }
    if (x === undefined || y === undefined) {
      throw this.source.refusal(`the site ${quote(id)} has only one of its two coordinates.`, line);
    }
    const wrong = [x, y].find((text) => !parseDecimal(text) || !Number.isFinite(Number(text)));
    if (wrong === undefined) return [Number(x), Number(y)];
    throw this.source.refusal(
      `a coordinate of the site ${quote(id)} is not a number: ${quote(wrong)}.`,
      line,
    );
  }
}

export function keyOf(fields: Fields, ...names: string[]): string | undefined {
  for (const key of fields.keys()) if (names.includes(key.trim().toLowerCase())) return key;
  return undefined;
}

/** Removes a field, whatever its letter case, and gives its text unless that is blank. */
export function take(fields: Fields, ...names: string[]): string | undefined {
  const key = keyOf(fields, ...names);
  if (key === undefined) return undefined;
  const text = fields.get(key)!.trim();
  fields.delete(key);
  return text || undefined;
}

export function oneWayOf(text: string | undefined, source: Source, line?: number): boolean | undefined {
  if (text === undefined) return undefined;
  if (/^(true|yes|y|1|false|no|n|0)$/i.test(text)) return /^[ty1]/i.test(text);
  throw source.refusal(`one-way must be true or false, not ${quote(text)}.`, line);
}

export function isTrue(text = ""): boolean {
  return /^(true|yes|1)$/i.test(text.trim());
}

/** A figure of a format that has only figures in that place, as plain decimal text. */
export function figure(text: string, what: string, source: Source, line?: number): string {
  const value = parseDecimal(text);
  if (value && value.digits >= 0n) return formatDecimal(value);
  throw source.refusal(`${what} must be a number of at least 0, such as 12.5, not ${quote(text)}.`, line);
}

export function noteOneWayLinks(network: Network): Network {
  const count = network.links.filter((link) => link.oneWay).length;
  if (count > 0) {
    network.notes.push(
      `The file directs ${countOf(count, "link")}: each serves only with its source nearer the root.`,
    );
  }
  return network;
}

export function tidy(fields: Fields): Record<string, string> {
  return Object.fromEntries([...fields].map(([key, text]) => [key.trim(), text.trim()]));
}
