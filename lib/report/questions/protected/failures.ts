import { fromUnits } from "@/lib/model/units";
import { Carrier } from "@/lib/questions/carrier";
import { nameFailure, singleFailures, type Failure } from "@/lib/questions/failures";
import type { Problem } from "@/lib/questions/kind";
import { failuresOf } from "@/lib/questions/protected/impacts";
import { mustSurvive, type ProtectedInstance } from "@/lib/questions/protected/instance";
import { columnFormat, firstOf, formatCount, formatFigure } from "../../format";
import type { Insight, Subject } from "../../insight";
import type { Setting } from "../../setting";
import { formatAmount, withUnit } from "../../units";
import { failureName, groupsOf } from "./naming";

/** Clicks on a link fail the link alone, then each risk group that holds it, in turn. */
export function nextFailure(setting: Setting, link: string, shown = ""): string {
  const turns = [`link:${link}`, ...groupsOf(setting, link).map((group) => `risk:${group}`)];
  return turns[(turns.indexOf(shown) + 1) % turns.length]!;
}

/** The failures that meet a design, those that cut off most first and then the slowest, and what the picked one does to each terminal. */
export function failures({ setting, tree, item }: Subject): Insight {
  const { network, instance, decimals } = setting.problem as Problem<ProtectedInstance>;
  const { units, siteName } = setting;
  const design = new Set(tree.links.map(({ id }) => setting.positionOf(id)));
  const carrier = new Carrier(instance, instance.roots, design);
  const before = carrier.normal.delays;
  const inUnits = (delay: number): number => fromUnits(delay, decimals.delay);
  const keyOf = (failure: Failure): string => `${failure.kind}:${nameFailure(network, failure).id}`;
  const servedUnder = ({ kind, at }: Failure): number[] =>
    instance.terminals.filter((site) => before[site]! < Infinity && !(kind === "site" && at === site));
  // Where no site may fail, one that is clicked counts for those that must survive a link.
  const counts = (site: number, { kind }: Failure): boolean =>
    mustSurvive(instance, site, instance.sitesFail ? kind : "link");
  const terminalsUnder = (failure: Failure): number[] =>
    servedUnder(failure).filter((site) => counts(site, failure));

  // A site can be failed by a click even where the design need not survive that.
  const clicked =
    item?.startsWith("site:") && !instance.sitesFail
      ? singleFailures(instance, true).filter((failure) => keyOf(failure) === item)
      : [];
  const ranked = [...failuresOf(instance), ...clicked]
    .filter(({ links }) => links.some((link) => design.has(link)))
    .map((failure) => {
      const { delays } = carrier.under(failure);
      const reached = terminalsUnder(failure).filter((site) => delays[site]! < Infinity);
      return {
        failure,
        worst: reached.reduce((most, site) => Math.max(most, delays[site]!), 0),
        reached: reached.length,
        slowed: reached.filter((site) => delays[site]! > before[site]!).length,
        lost: terminalsUnder(failure).length - reached.length,
      };
    })
    .sort((a, b) => b.lost - a.lost || b.worst - a.worst || b.slowed - a.slowed);
  const picked = ranked.find(({ failure }) => keyOf(failure) === item) ?? ranked[0];
  if (!picked) return { lead: "This design has no link that could fail.", columns: [], rows: [], marks: {} };

  const { failure } = picked;
  const { delays, linksTo } = carrier.under(failure);
  const down = new Set(failure.links);
  const terminals = terminalsUnder(failure).sort((a, b) => delays[b]! - delays[a]! || 0);
  const moved = terminals.filter((site) => carrier.normal.linksTo(site).some((link) => down.has(link)));
  const lost = terminals.filter((site) => delays[site] === Infinity).map((site) => network.sites[site]!.id);
  const waived = servedUnder(failure)
    .filter((site) => !counts(site, failure) && delays[site] === Infinity)
    .map((site) => network.sites[site]!.id);
  const detoured = moved.length - lost.length;
  const idsOf = (links: Iterable<number>): string[] => Array.from(links, (link) => network.links[link]!.id);
  const format = columnFormat([inUnits(1)]);
  const excuse = clicked.includes(failure)
    ? "This sweep does not protect from the failure of a site."
    : "No design could protect from that.";
  const effects = [
    lost.length > 0 && `it cuts off ${firstOf(lost.map(siteName), 8)}`,
    (detoured > 0 || lost.length === 0) &&
      `${formatCount(detoured, instance.classes ? "protected terminal" : "terminal")} ${detoured === 1 ? "takes" : "take"} a detour`,
  ];
  const groups = failure.kind === "link" ? groupsOf(setting, network.links[failure.at]!.id) : [];
  const sentences = [
    `If ${failureName(setting, nameFailure(network, failure)).replace(/^(Site|Risk) /, (word) => (failure.kind === "link" ? word : word.toLowerCase()))} fails, ${effects.filter(Boolean).join(", and ")}.`,
    lost.length > 0 && excuse,
    lost.length < terminals.length &&
      `The worst delay${lost.length > 0 ? " of the others" : ""} is then ${formatAmount(inUnits(picked.worst), units.delay)}.`,
    waived.length > 0 && `It cuts off ${firstOf(waived.map(siteName), 8)}, which need not survive it.`,
  ];
  const hasLosses = ranked.some((each) => each.lost > 0);
  return {
    lead: sentences.filter(Boolean).join(" "),
    hint:
      groups.length > 0
        ? `Click the link on the map to fail its risk group: ${groups.join(", then ")}.`
        : undefined,
    columns: [
      { title: "Failure" },
      ...(hasLosses
        ? [{ title: instance.classes ? "Protected terminals cut off" : "Terminals cut off", figure: true }]
        : []),
      { title: withUnit("Worst delay after it", units.delay), figure: true },
      { title: instance.classes ? "Protected terminals slowed" : "Terminals slowed", figure: true },
    ],
    rows: ranked.map((each) => ({
      id: keyOf(each.failure),
      cells: [
        failureName(setting, nameFailure(network, each.failure)),
        ...(hasLosses ? [formatFigure(each.lost)] : []),
        each.reached > 0 ? format(inUnits(each.worst)) : "–",
        formatFigure(each.slowed),
      ],
    })),
    picked: keyOf(failure),
    detail: {
      columns: [
        { title: "Terminal" },
        { title: withUnit("With no failure", units.delay), figure: true },
        { title: withUnit("After it", units.delay), figure: true },
      ],
      rows: terminals.map((site) => {
        const { id } = network.sites[site]!;
        return {
          id,
          cells: [
            siteName(id),
            format(inUnits(before[site]!)),
            delays[site] === Infinity ? "Cut off" : format(inUnits(delays[site]!)),
          ],
        };
      }),
    },
    marks: {
      highlight: {
        failed: idsOf(failure.links.filter((link) => design.has(link))),
        added: idsOf(new Set(moved.flatMap(linksTo))),
      },
      markedSites: [...(failure.kind === "site" ? [network.sites[failure.at]!.id] : []), ...lost, ...waived],
      labels: { added: "Detours", marked: "Down or cut off" },
    },
  };
}
