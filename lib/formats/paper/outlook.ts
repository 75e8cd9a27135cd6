// The parts of a report that look ahead: what other prices would do, and the order of building.
import { linksBeyond } from "@/lib/front/choice";
import type { Point, TreeLink } from "@/lib/front/result";
import { describeRisk, type Risk } from "@/lib/front/risk";
import { columnFormat, firstOf, formatCount, formatFigure } from "@/lib/report/format";
import type { Setting } from "@/lib/report/setting";
import { formatAmount, say, withUnit } from "@/lib/report/units";
import { describeWorth } from "@/lib/report/wording";
import type { Phasing } from "@/lib/whatif/phases/phasing";
import { pair, paragraph, section, table, tag, type Content } from "./html";
import { drawMap, type Layer } from "./map";
import { INK, SERIES_INK } from "./style";

/** A price risk, whose rivals are the designs `within` this delay. */
export type RiskWithin = Risk & { within: number };

const MOST_NAMED = 12;
/** From the first phase to the last they also get thinner and more broken, which shows without colour. */
const PHASE_LOOKS = [
  { width: 5 },
  { width: 3 },
  { width: 3, dash: "8 3" },
  { width: 3, dash: "0.1 5" },
  { width: 1.5 },
  { width: 1.5, dash: "7 3" },
];

const idsOf = (links: TreeLink[]): string[] => links.map(({ id }) => id);

export function riskSection(setting: Setting, point: Point, risk: RiskWithin): Content {
  const { units, linkName } = setting;
  const [added, dropped] = [linksBeyond(risk, point), linksBeyond(point, risk)];
  const lead = [
    tag(
      "p",
      {},
      tag(
        "strong",
        {},
        describeRisk(risk, (amount) => formatAmount(amount, units.cost)),
      ),
    ),
    paragraph(
      say(
        units,
      )`This holds against every tree with a delay of at most ${formatAmount(risk.within, units.delay)}.`,
    ),
  ];
  if (risk.amount === 0) return section("Price risk", lead);
  const change = (verb: string, links: TreeLink[]): Content =>
    links.length > 0 &&
    paragraph(
      `The rival ${verb} ${describeWorth(links, setting)} today: ${firstOf(links.map(linkName), MOST_NAMED)}.`,
    );
  const gone = new Set(idsOf(dropped));
  const layers: Layer[] = [
    { label: "In both", links: idsOf(point.links).filter((id) => !gone.has(id)), ink: INK.chosen, width: 2 },
    { label: "Only in the rival", links: idsOf(added), ink: INK.front, width: 4.5 },
    { label: "Only in this one", links: [...gone], ink: INK.text, width: 2.5, dash: "5 4" },
  ];
  return pair(
    section(
      "Price risk",
      lead,
      paragraph(
        say(units)`The rival is the best tree found when this one’s links are dearer and all others cheaper.`,
      ),
      change("adds", added),
      change("drops", dropped),
    ),
    section("The rival", drawMap(setting, point, layers)),
  );
}

export function phaseSection(setting: Setting, point: Point, phasing: Phasing): Content {
  const { phases, left, proven, serves, whole, total, upperBound } = phasing;
  const { units, siteName } = setting;
  const money = columnFormat(phases.flatMap(({ budget, spent }) => [budget, spent]));
  const worth = columnFormat(phases.map(({ served }) => served));
  // Where the looks run out, neighbouring phases share one.
  const span = Math.ceil(phases.length / PHASE_LOOKS.length);
  const layers = PHASE_LOOKS.map((look, at): Layer => {
    const own = phases.slice(at * span, (at + 1) * span);
    const label =
      own.length > 1 ? `Phases ${at * span + 1} to ${at * span + own.length}` : `Phase ${at * span + 1}`;
    return { ...look, label, links: own.flatMap(({ links }) => links), ink: SERIES_INK[at]! };
  });
  const figures = [
    withUnit("Budget", units.cost),
    withUnit("Spent", units.cost),
    "Links",
    serves.replace(/^./, (first) => first.toUpperCase()) + " served",
  ];
  return pair(
    section(
      "Phases",
      paragraph(
        `The phases serve ${formatFigure(total)} together, and no order serves more${proven ? "" : ` than ${formatFigure(upperBound)}`}. ` +
          "What is not spent carries over.",
      ),
      paragraph(
        left.length > 0 &&
          `No phase pays for ${formatCount(left.length, "link")}. The whole tree would serve ${formatFigure(whole)}.`,
      ),
      table({
        columns: [{ title: "Phase" }, ...figures.map((title) => ({ title, figure: true }))],
        rows: phases.map(({ budget, spent, links, served }, at) => ({
          id: String(at),
          cells: [
            formatFigure(at + 1),
            money(budget),
            money(spent),
            formatFigure(links.length),
            worth(served),
          ],
        })),
      }),
      phases.map(({ terminals }, at) =>
        paragraph(
          terminals.length > 0 && `Phase ${at + 1} joins ${firstOf(terminals.map(siteName), MOST_NAMED)}.`,
        ),
      ),
    ),
    section(
      "The tree by phase",
      drawMap(setting, point, [
        ...layers,
        { label: "Not paid for", links: left, ink: INK.soft, width: 1.5, dash: "2 3" },
      ]),
    ),
  );
}
