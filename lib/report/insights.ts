import { commonLinks, linksBeyond } from "@/lib/front/choice";
import type { Point, TreeLink } from "@/lib/front/result";
import { outagesOf } from "@/lib/questions/trees/outage";
import type { RuledInstance } from "@/lib/questions/trees/rules";
import { bill } from "./bill";
import { betterThan } from "./decision";
import { columnFormat, firstOf, formatCount, formatFigure } from "./format";
import { excerptOf, type Insight, type Subject, type View } from "./insight";
import { loads } from "./loads";
import { promises } from "./promises";
import { readingFor } from "./questions/registry";
import type { Setting } from "./setting";
import { say, formatAmount, withUnit } from "./units";
import { describeCommon, describeWorth, waysAlong } from "./wording";

/** The views that suit a sweep's question, the default first. A beaten tree has no neighbours on the front. */
export function viewsOf({ axes, problem, terminalNoun }: Setting, isBeaten = false): View[] {
  const { before, after } = waysAlong(axes);
  const towards = (way: string, by: number): View => ({
    name: way,
    label: `To next ${way}`,
    insight(subject) {
      const { points } = subject.sweep;
      const other = points[points.findIndex((point) => point === subject.tree) + by];
      return other
        ? changes(subject, other, `next ${way}`)
        : { ...NOTHING, lead: say(subject.setting.units)`No tree here is ${way}.` };
    },
  });
  const toBetter: View = {
    name: "better",
    label: "To the better one",
    insight: (subject) => changes(subject, betterThan(subject.tree, subject.sweep)!, "better"),
  };
  const own = readingFor(problem.question).views ?? [];
  const carried = (problem.instance as RuledInstance).loads;
  const byLoad: View = {
    name: "loads",
    label: "Loads",
    insight: loads,
    excerpt: excerptOf("Links, the busiest first", loads),
  };
  const usual: View[] = [
    ...(carried && !carried.isAverage ? [byLoad] : []),
    {
      name: "delays",
      label: "Delays",
      insight: delays,
      excerpt: excerptOf(`${plural(terminalNoun)}, the slowest first`, delays),
    },
    ...(carried?.isAverage ? [byLoad] : []),
    ...(hasPromises(problem) ? [{ name: "promises", label: "Promises", insight: promises }] : []),
    {
      name: "failures",
      label: "Link failures",
      insight: treeFailures,
      excerpt: excerptOf("Link failures, the worst first", treeFailures),
    },
    ...(isBeaten ? [toBetter] : [towards(before, -1), towards(after, 1)]),
    { name: "common", label: "Order today", insight: common },
    { name: "bill", label: "Quantities", insight: bill },
  ];
  return [...own, ...usual.filter(({ name }) => !own.some((view) => view.name === name))];
}

export function hasPromises(problem: Setting["problem"]): boolean {
  return Boolean(
    (problem.instance as RuledInstance).dues?.length || readingFor(problem.question).hasAssurances?.(problem),
  );
}

const NOTHING = { columns: [], rows: [], marks: {} };
const plural = (noun: string): string => `${noun.replace(/y$/, "ie")}s`;
const idsOf = (links: TreeLink[]): string[] => links.map((link) => link.id);

function delays({
  setting: { pathsOf, rolesIn, siteName, terminalNoun, units },
  tree,
  item,
}: Subject): Insight {
  const paths = pathsOf(tree);
  const { roots, sources } = rolesIn(tree);
  const farthest =
    roots.length === 1
      ? []
      : [
          {
            title:
              roots.length === 0 ? "Farthest terminal" : sources.length > 0 ? "Farthest root" : "Its root",
          },
        ];
  const path = paths.find(({ terminal }) => terminal === item) ?? paths[0];
  if (!path) return { ...NOTHING, lead: "This tree serves one site alone, so there is no path." };
  const format = columnFormat(paths.flatMap(({ delay, slack }) => [delay, slack]));
  const critical = paths.every(({ delay }) => delay <= path.delay);
  const route = path.sites.map(siteName);
  const shown =
    route.length > 16 ? [...route.slice(0, 7), `${route.length - 14} more`, ...route.slice(-7)] : route;
  return {
    lead: `${critical ? "Critical path" : "Path"}, ${formatAmount(path.delay, units.delay)}: ${shown.join(" → ")}.`,
    columns: [
      { title: terminalNoun },
      ...farthest,
      { title: withUnit("Delay", units.delay), figure: true },
      { title: withUnit("Slack", units.delay), figure: true },
      { title: "Links", figure: true },
    ],
    rows: paths.map((each) => ({
      id: each.terminal,
      // Of thousands of rows, the table shows only the first.
      get cells() {
        const { terminal, delay, slack, sites, links } = each;
        return [
          siteName(terminal),
          ...farthest.map(() => siteName(sites[0]!)),
          format(delay),
          format(slack),
          formatFigure(links.length),
        ];
      },
    })),
    picked: path.terminal,
    marks: critical
      ? { highlight: { critical: path.links } }
      : { markedSites: path.sites, labels: { marked: "On the path" } },
  };
}

function treeFailures({
  setting: { rolesIn, siteName, linkName, terminalNoun },
  tree,
  item,
}: Subject): Insight {
  const { roots, terminals } = rolesIn(tree);
  const outages = outagesOf(tree.links, terminals, roots);
  const outage = outages.find(({ link }) => link.id === item) ?? outages[0];
  if (!outage) return { ...NOTHING, lead: "This tree has no link that could fail." };
  const names = (sites: string[]): string => firstOf(sites.map(siteName), 40);
  const { sites, partedRoots } = outage;
  const from = roots.length === 1 ? "" : roots.length > 1 ? " from every root" : " from the rest";
  const effect = partedRoots
    ? `every site still reaches a root, but only on its own side: it parts ${names(partedRoots)} from ` +
      names(roots.filter((root) => !partedRoots.includes(root)))
    : `it cuts off ${formatCount(sites.length, "site")}${from}: ${names(sites)}`;
  return {
    lead: `If ${linkName(outage.link)} fails, ${effect}.`,
    columns: [
      { title: "Link" },
      { title: `${plural(terminalNoun)} cut off`, figure: true },
      { title: "All sites cut off", figure: true },
    ],
    rows: outages.map(({ link, terminalCount, sites }) => ({
      id: link.id,
      cells: [linkName(link), formatFigure(terminalCount), formatFigure(sites.length)],
    })),
    picked: outage.link.id,
    marks: {
      highlight: { critical: [outage.link.id] },
      markedSites: outage.sites,
      labels: { critical: "Fails", marked: "Cut off" },
    },
  };
}

export function changes({ setting, tree }: Subject, other: Pick<Point, "links">, way: string): Insight {
  const [added, removed] = [linksBeyond(other, tree), linksBeyond(tree, other)];
  const worth = (links: TreeLink[]): string => describeWorth(links, setting);
  const { columns, rows } = linkTable([...added, ...removed], setting);
  return {
    lead: say(setting.units)`The ${way} tree adds ${worth(added)} and drops ${worth(removed)}.`,
    columns: [{ title: "Change" }, ...columns],
    rows: rows.map(({ id, cells }, at) => ({ id, cells: [at < added.length ? "Add" : "Drop", ...cells] })),
    marks: {
      tree: commonLinks([tree, other]),
      highlight: { added: idsOf(added), removed: idsOf(removed) },
      labels: { tree: "Kept", removed: "Dropped" },
    },
  };
}

function common({ sweep, setting }: Subject): Insight {
  const links = commonLinks(sweep.points);
  return {
    lead: describeCommon(sweep, links, setting),
    ...linkTable(links, setting),
    marks: { highlight: { certain: idsOf(links) } },
  };
}

function linkTable(
  links: TreeLink[],
  { linkName, costOf, units, paysForLoad }: Setting,
): Pick<Insight, "columns" | "rows"> {
  const format = columnFormat(links.map((link) => costOf([link])));
  return {
    columns: [
      { title: "Link" },
      { title: "Id" },
      { title: withUnit(paysForLoad ? "Route cost" : "Cost", units.cost), figure: true },
    ],
    rows: links.map((link) => ({ id: link.id, cells: [linkName(link), link.id, format(costOf([link]))] })),
  };
}
