import { greatCircleKm } from "@/lib/model/geography/great-circle";
import type { Network, Site } from "@/lib/model/network";
import { SiteIndex } from "@/lib/model/site-index";
import { countOf, describeSite, listOf } from "@/lib/model/wording";
import { markRoots } from "../../roots";
import { siteLinesOf, type SiteRow, type SitesTable } from "../../tables/sites";
import type { PointsTable } from "./points";

/** Two points with one id that are further apart than this, in km, are not the same site. */
const SAME_SITE = 0.005;

/** The sites of a file of lines and of the second file, which may describe the same ones or add others. */
export class GatheredSites {
  sites: Site[];
  /** Those of the second file that are none of the first's. */
  readonly added = new Set<Site>();
  readonly notes: string[];
  /** Rows without a position, which can only be about a site that the lines bring. */
  private waiting: SiteRow[] = [];

  constructor(
    readonly own: SitesTable | undefined,
    private readonly given: PointsTable | undefined,
  ) {
    this.sites = own?.rows.map(({ site }) => site) ?? [];
    this.notes = [...new Set([...(own?.notes ?? []), ...(given?.notes ?? [])])];
    if (!given) return;
    const namesakes = this.namesakes(given);
    given.rows.forEach((row, at) => {
      const known = namesakes[at];
      if (known) row.site = describe(known, row.site);
      else if (!row.site.position) this.waiting.push(row);
      else this.added.add(row.site);
    });
    for (const site of this.added) this.sites.push(site);
  }

  /** Leaves out the points with an empty geometry that no line names. Without its root a network would be another. */
  leaveOutUnplaced(named: Set<Site | undefined>): void {
    const ids = new Set([...named].map((site) => site?.id));
    const tables = [this.own, this.given?.isLayer && this.given].flatMap((table) => table ?? []);
    const rows = tables.flatMap((table) => table.rows);
    const roots = new Set(
      [...rows, ...(this.given?.rows ?? [])].filter(({ role }) => role === "root").map(({ site }) => site),
    );
    const lost = new Set(
      rows.map(({ site }) => site).filter((site) => !site.position && !ids.has(site.id) && !roots.has(site)),
    );
    if (lost.size === 0) return;
    const stays = ({ site }: SiteRow): boolean => !lost.has(site);
    for (const table of [this.own, this.given]) if (table) table.rows = table.rows.filter(stays);
    this.waiting = this.waiting.filter(stays);
    this.sites = this.sites.filter((site) => !lost.has(site));
    this.notes.push(
      `Left out for having no geometry, and so no terminal: ${countOf(lost.size, "feature")}, ${listOf([...lost].map(describeSite))}.`,
    );
  }

  /** Gives a finished network its roots and its terminals. */
  castRoles(network: Network): void {
    const index = new SiteIndex(network.sites, `${network.name}, and has no position to join a line from`);
    for (const row of this.waiting) {
      row.site = describe(
        network.sites[index.find(row.site.id, `${this.given!.name}, line ${row.line}`)]!,
        row.site,
      );
    }
    const described = this.given ?? this.own;
    if (described) Object.assign(network, siteLinesOf(described));
    const withRole = (role: SiteRow["role"]): { table?: SitesTable; rows: SiteRow[] } =>
      [this.given, this.own]
        .map((table) => ({ table, rows: table?.rows.filter((row) => row.role === role) ?? [] }))
        .find(({ rows }) => rows.length > 0) ?? { rows: [] };
    markRoots(
      network,
      withRole("root").rows.map(({ site }) => site.id),
    );

    const terminals = withRole("terminal");
    if (terminals.rows.length > 0) {
      network.terminals = terminals.rows.map(({ site }) => site.id);
      if (terminals.table === this.given && this.own?.rows.some(({ role }) => role === "terminal")) {
        network.notes.push(`The terminals of ${this.given!.name} replace those of ${network.name}.`);
      }
      return;
    }
    const points =
      this.added.size > 0 ? this.given : network.sites.some((site) => site.junction) ? this.own : undefined;
    if (!points || points.rows.length === network.sites.length) return;
    network.terminals = points.rows.map(({ site }) => site.id);
    network.notes.push(
      `No site has the role terminal, so the ${countOf(points.rows.length, "point")} of ${points.name} are the terminals, and the lines' junctions are not.`,
    );
  }

  /** For each row, the site of the first file that it describes. */
  private namesakes(given: SitesTable): (Site | undefined)[] {
    const index = new SiteIndex(this.sites, this.own?.name ?? "");
    const found = given.rows.map(({ site, line }) =>
      index.knows(site.id) ? this.sites[index.find(site.id, `${given.name}, line ${line}`)] : undefined,
    );
    const isElsewhere = (known: Site | undefined, at: number): boolean => {
      const [here, there] = [known?.position, given.rows[at]!.site.position];
      return given.coordinates === "degrees" && !!here && !!there && greatCircleKm(here, there) > SAME_SITE;
    };
    // Two lists that each count from 1 have ids in common by chance.
    const numbered = this.sites.every(({ id }) => /^\d+$/.test(id) && Number(id) <= 2 * this.sites.length);
    if (!found.some(isElsewhere) || (!numbered && found.every(Boolean))) return found;

    const taken = new Set(given.rows.map(({ site }) => site.id));
    const clashing = new Set(found.filter(isElsewhere));
    for (const site of this.sites) {
      site.attributes.file_id = site.id;
      if (clashing.has(site) && taken.has(site.id)) site.id = `point-${site.id}`;
    }
    this.notes.push(
      `${given.name} and ${this.own!.name} use the same id for different places, ${countOf(clashing.size, "time")}; the latter's are now called point-ID.`,
    );
    return found.map((site) => (clashing.has(site) ? undefined : site));
  }
}

function describe(known: Site, more: Site): Site {
  return Object.assign(known, more, {
    id: known.id,
    attributes: { ...known.attributes, ...more.attributes },
  });
}
