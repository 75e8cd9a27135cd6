// The parts of a report that look ahead: what other prices would do, and the order of building.
import { linksBeyond } from "@/lib/front/choice";
import type { Point, TreeLink } from "@/lib/front/result";
import { describeRisk, type Risk } from "@/lib/front/risk";
import { firstOf } from "@/lib/report/format";
import type { Subject } from "@/lib/report/insight";
import { phasesInsight } from "@/lib/report/phases";
import type { Setting } from "@/lib/report/setting";
import { formatAmount, say } from "@/lib/report/units";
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

export function phaseSection(subject: Subject & { tree: Point }, phasing: Phasing): Content {
  const { setting, tree: point } = subject;
  const { phases, left } = phasing;
  const { lead, columns, rows } = phasesInsight(subject, phasing);
  // Where the looks run out, neighbouring phases share one.
  const span = Math.ceil(phases.length / PHASE_LOOKS.length);
  const layers = PHASE_LOOKS.map((look, at): Layer => {
    const own = phases.slice(at * span, (at + 1) * span);
    const label =
      own.length > 1 ? `Years ${at * span + 1} to ${at * span + own.length}` : `Year ${at * span + 1}`;
    return { ...look, label, links: own.flatMap(({ links }) => links), ink: SERIES_INK[at]! };
  });
  return pair(
    section(
      "Phases",
      paragraph(lead),
      // The last column names only a few of the sites that the sentences below do.
      table({
        columns: columns.slice(0, -1),
        rows: rows.map(({ id, cells }) => ({ id, cells: cells.slice(0, -1) })),
      }),
      phases.map(({ terminals }, at) =>
        paragraph(
          terminals.length > 0 &&
            `Year ${at + 1} joins ${firstOf(terminals.map(setting.siteName), MOST_NAMED)}.`,
        ),
      ),
    ),
    section(
      "The tree by year",
      drawMap(setting, point, [
        ...layers,
        { label: "Not paid for", links: left, ink: INK.soft, width: 1.5, dash: "2 3" },
      ]),
    ),
  );
}
