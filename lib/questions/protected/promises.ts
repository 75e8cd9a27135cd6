// What each terminal is promised: its class of protection, and its delay after a failure.
import { cellOf } from "@/lib/model/columns";
import { InputError } from "@/lib/model/errors";
import { ColumnChoice } from "@/lib/model/figures/column-choice";
import { countOf, describeSite, listOf, quote } from "@/lib/model/wording";
import { siteColumns } from "../figures";
import { earlierRule, type Problem } from "../kind";
import { exitsAmong, fastestRoutes } from "../shortest-delays";
import { ownLimits } from "../trees/dues";
import { CLASSES, mustSurvive, type ProtectedInstance, type ProtectionClass } from "./instance";

type Protected = Problem<ProtectedInstance>;

const AFTER_FAILURE_HEADER = /^max (delay|latency) after (a )?failure( \S+)?$/;

/** Applies `--protect-by`. With `--protect links`, no site fails, so the class `sites` asks no more than `links`. */
export function withClasses(problem: Protected, asked: string, maySitesFail: boolean): Protected {
  const { network, instance } = problem;
  const columns = new ColumnChoice({ format: network.format, links: network.sites });
  const column = columns.named(asked);
  if (column === undefined)
    throw new InputError(
      `--protect-by: the sites of ${network.name} have no column ${quote(asked)}. They have ${listOf(columns.all.map(quote)) || "none"}.`,
    );
  const classes = network.sites.map((): ProtectionClass => "none");
  for (const terminal of instance.terminals) {
    const site = network.sites[terminal]!;
    const cell = cellOf(site, column).trim();
    const own = CLASSES.find((name) => [name, name.replace(/s$/, "")].includes(cell.toLowerCase() || "none"));
    if (!own)
      throw new InputError(
        `--protect-by: ${describeSite(site)} has the unknown class ${quote(cell)} in the column ${quote(column)}. ` +
          "A class is none (or blank), links or sites.",
      );
    classes[terminal] = own === "sites" && !maySitesFail ? "links" : own;
  }
  const [none, links, sites] = CLASSES.map(
    (name) => instance.terminals.filter((site) => classes[site] === name).length,
  );
  const note =
    `By the column ${quote(column)}, ${countOf(sites!, "terminal")} must survive the failure of a link or a site, ` +
    `${links} that of a link, and ${none} none. Under a failure, only those that must survive it count for delay.` +
    (maySitesFail ? "" : " With --protect links, no site fails.");
  return {
    ...problem,
    instance: { ...instance, classes, sitesFail: sites! > 0 },
    notes: [...problem.notes, note],
  };
}

/** Adds the sites' column `max_delay_after_failure`. `measure` is the value of `--delay`. */
export function withDuesAfterFailure(problem: Protected, measure: string | undefined): Protected {
  const { instance, assumptions, notes } = problem;
  if (assumptions.earlierRules) {
    const [column] = siteColumns(problem.network, AFTER_FAILURE_HEADER);
    if (column === undefined) return problem;
    return {
      ...problem,
      notes: [...notes, earlierRule(`did not hold the sites to their column ${quote(column)}`)],
    };
  }
  const own = ownLimits(problem, AFTER_FAILURE_HEADER, measure);
  if (!own) return problem;
  const candidates = Array.from(instance.from.keys()).filter(
    (link) => instance.from[link] !== instance.to[link],
  );
  const routes = fastestRoutes(instance, exitsAmong(instance, candidates), instance.roots);
  // Only where all candidates make one path to a terminal does every failure cut it off.
  const counts = (site: number): boolean =>
    mustSurvive(instance, site, "link") &&
    (candidates.length >= instance.siteCount || routes.linksTo(site).length < candidates.length);
  const duesAfterFailure = own.dues.filter(({ site }) => counts(site));
  const idle = own.dues
    .filter(({ site }) => !counts(site))
    .map(({ site }) => describeSite(problem.network.sites[site]!));
  const note =
    `The column ${quote(own.column)} gives ${countOf(duesAfterFailure.length, "terminal")} a delay limit of their own after a failure.` +
    (idle.length > 0 ? ` It does not hold for ${listOf(idle)}, which need survive none.` : "");
  return { ...problem, instance: { ...instance, duesAfterFailure }, notes: [...notes, note] };
}
