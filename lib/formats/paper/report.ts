// The one source of the report: `--export html`, the download and the dashboard's report page all show this.
import { commonLinks, sameFigures } from "@/lib/front/choice";
import type { Point } from "@/lib/front/result";
import { riskOf } from "@/lib/front/risk";
import { withoutAdvice } from "@/lib/options/named";
import { billOf } from "@/lib/questions/bill";
import type { Problem } from "@/lib/questions/kind";
import { bill, describeUnitCost } from "@/lib/report/bill";
import { betterThan } from "@/lib/report/decision";
import { isOneBound, joinFacts } from "@/lib/report/describe-request";
import { formatFigure } from "@/lib/report/format";
import { headlineOf } from "@/lib/report/headline";
import type { Excerpt, Subject } from "@/lib/report/insight";
import { hasPromises, viewsOf } from "@/lib/report/insights";
import { describeNeighbours } from "@/lib/report/neighbours";
import { promises } from "@/lib/report/promises";
import { readingFor } from "@/lib/report/questions/registry";
import { settingOf, type Setting } from "@/lib/report/setting";
import type { Sweep } from "@/lib/report/sweep";
import { describeAxes, say } from "@/lib/report/units";
import {
  describeBetter,
  describeCommon,
  describeFigures,
  describeSites,
  describeTerms,
  titleOf,
} from "@/lib/report/wording";
import type { Phasing } from "@/lib/whatif/phases/phasing";
import { frontSection, frontTable } from "./front";
import { notice, page, pair, paragraph, section, table, tag, type Content } from "./html";
import { designLayers, drawMap } from "./map";
import { phaseSection, riskSection, type RiskWithin } from "./outlook";
import { INK } from "./style";

/** A design to report, and what the planner says of it. */
export interface Choice {
  point: Point;
  name?: string;
  note?: string;
  /** By default the one that the sweep itself was asked for. */
  risk?: RiskWithin;
  phases?: Phasing;
  /** What the reader must know first. */
  warning?: string;
}

/** As many rows of each excerpt as leave a plain report on one page. */
const ROWS = 5;
/** Of a table that takes half the width. */
const MOST_COLUMNS = 5;
/** With the zone, since the reader's need not be the server's. */
const MOMENT = new Intl.DateTimeFormat("en-GB", {
  day: "numeric",
  month: "short",
  year: "numeric",
  hour: "2-digit",
  minute: "2-digit",
  timeZoneName: "short",
});
const CHART_WIDTHS = { half: 460, whole: 940 };

/** A page of HTML that needs nothing else: a sweep's front, or with a choice the report of that design. */
export function writeReport(problem: Problem, sweep: Sweep, choice?: Choice): string {
  const setting = settingOf(problem.network, problem, sweep.request, sweep.units);
  const { axes, units } = setting;
  const subtitle = choice ? describeFigures(choice.point, units) : describeAxes(axes, units).toLowerCase();
  const facts = joinFacts(
    choice?.name && titleOf(sweep),
    titleOf(sweep) !== sweep.networkName && sweep.networkName,
    describeSites(setting, choice?.point),
    describeTerms(sweep),
    sweep.createdAt && `swept ${MOMENT.format(new Date(sweep.createdAt))}`,
  );
  const title = choice?.name || `${titleOf(sweep)}: ${subtitle}`;
  return page(title, facts, choice ? decisionParts(sweep, setting, choice) : frontParts(sweep, setting));
}

function frontParts(sweep: Sweep, setting: Setting): Content {
  const { points, status } = sweep;
  if (points.length === 0)
    return [
      notice(
        say(
          setting.units,
        )`${status === "infeasible" ? "There is no" : "The sweep has not yet found a"} tree.`,
      ),
      assumptions(sweep),
    ];
  return [
    frontSection(sweep, setting, CHART_WIDTHS.whole),
    points.length > 1 && paragraph(describeCommon(sweep, commonLinks(points), setting)),
    assumptions(sweep),
    section(say(setting.units)`The trees`, table(frontTable(sweep, setting))),
  ];
}

function decisionParts(given: Sweep, setting: Setting, choice: Choice): Content {
  const { point, note, phases, warning, risk = ownRisk(given, point) } = choice;
  const { problem, units } = setting;
  // Of two designs with the same figures, the chosen one stands for both.
  const sweep = { ...given, points: given.points.map((each) => (sameFigures(each, point) ? point : each)) };
  const subject = { sweep, setting, tree: point };
  const rival = betterThan(point, sweep);
  const better = rival && isNoWorse(rival, point, setting) ? rival : undefined;
  const views = viewsOf(setting);
  const [paths, failures] = ["delays", "failures"].map((wanted) =>
    views.find(({ name }) => name === wanted)!,
  );
  const service = views[0] === failures ? paths! : views[0]!;
  const delays = paths!.insight(subject);
  const { appendix, assurances } = readingFor(problem.question);
  const critical = {
    label: delays.marks.labels?.critical ?? "Critical path",
    // On a small map it would hide the loads, and in a mesh it is only half of what the report says of a path.
    links: (point.links[0]?.load === undefined && !appendix && delays.marks.highlight?.critical) || [],
    ink: INK.text,
    width: 3,
    dash: "0.1 6",
  };
  const guarded = [...(assurances?.(subject) ?? [])].flatMap(([site, { survives, delay }]) =>
    survives && delay !== undefined ? site : [],
  );
  const quantities = bill(subject);
  const layBill = quantities.columns.length > MOST_COLUMNS ? (...parts: Content[]): Content => parts : pair;
  const isAlone = isOneBound(sweep.request) || sweep.points.length === 0;
  return [
    note && tag("p.note", {}, note),
    warning && notice(warning),
    head(sweep, setting, point),
    better && notice(describeBetter(better, units)),
    pair(
      !isAlone && frontSection(sweep, setting, CHART_WIDTHS.half, point),
      section(
        say(units)`The tree`,
        drawMap(setting, point, [...designLayers(setting, point), critical], guarded),
      ),
      isAlone &&
        section(
          "No front",
          paragraph("Other delay budgets were not solved, so there is no chart of what they would cost."),
        ),
    ),
    pair(firstRows(service.excerpt!(subject)), firstRows(failures!.excerpt!(subject))),
    layBill(
      section(
        `Bill of quantities${setting.paysForLoad || "openingCost" in point ? "" : " for the links"}`,
        table(quantities),
      ),
      section(
        "In brief",
        paragraph(service !== paths && service.insight(subject).lead),
        paragraph(describeUnitCost(billOf(problem, point).lines, units)),
        paragraph(delays.lead),
        paragraph(!rival && !isAlone && describeCommon(sweep, commonLinks(sweep.points), setting)),
      ),
    ),
    hasPromises(problem) && promiseSection(subject),
    risk && riskSection(setting, point, risk),
    phases && phaseSection(subject, phases),
    assumptions({ ...sweep, notes: [...sweep.notes, ...(phases?.notes ?? [])] }),
    appendix && section(appendix.label, table(appendix.insight(subject))),
  ];
}

export function ownRisk({ band, request: { priceSwing, at } }: Sweep, point: Point): RiskWithin | undefined {
  const risk = riskOf({ points: [point], band }, priceSwing);
  return risk && { ...risk, within: Number(at) };
}

/** A front that was cut short may lag behind a design that was solved on its own. */
function isNoWorse(rival: Point, point: Point, { axes: { goal } }: Setting): boolean {
  return goal === "cost" ? rival.cost <= point.cost : rival[goal]! >= point[goal]!;
}

function head({ points }: Sweep, setting: Setting, point: Point): Content {
  const { figures, verdict, proof, costParts } = headlineOf(point, setting);
  const titled = ([title, text]: [string, string]): Content =>
    tag("p", {}, tag("strong", {}, title), ` ${text}`);
  return tag(
    "div.box",
    {},
    tag(
      "dl",
      {},
      figures.map(([title, value]) => tag("div", {}, tag("dt", {}, title), tag("dd", {}, value))),
    ),
    paragraph(costParts),
    titled([verdict, proof]),
    describeNeighbours(points, point, setting.axes, setting.units).map(titled),
  );
}

function firstRows({ title, columns, rows }: Excerpt): Content {
  if (rows.length === 0) return undefined;
  const count = rows.length > ROWS && [
    " ",
    tag("span.hint", {}, `${formatFigure(rows.length)} in all, ${ROWS} shown`),
  ];
  return section([title, count], table({ columns, rows: rows.slice(0, ROWS) }));
}

function promiseSection(subject: Subject): Content {
  const kept = promises(subject, true);
  return section("Promises", paragraph(kept.lead), table(kept));
}

function assumptions({ notes }: Sweep): Content {
  const items = [...new Set(notes)].map((note) => tag("li", {}, withoutAdvice(note)));
  return items.length > 0 && section("Assumptions and notes", tag("ul.notes", {}, items));
}
