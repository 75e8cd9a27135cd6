import { formatGap } from "@/lib/front/band";
import { ownGap } from "@/lib/front/identity";
import { kneeOf } from "@/lib/front/knee";
import type { Point } from "@/lib/front/result";
import { bandCorners } from "@/lib/report/drawing/band";
import { columnFormat, formatFigure, formatPremium } from "@/lib/report/format";
import { groupsOf } from "@/lib/report/groups";
import type { Table } from "@/lib/report/insight";
import type { Setting } from "@/lib/report/setting";
import type { Sweep } from "@/lib/report/sweep";
import { axisTitle, say } from "@/lib/report/units";
import { describeFront } from "@/lib/report/wording";
import type { Markup } from "../writers/xml";
import { drawChart, marker, RING, type Dot } from "./chart";
import { legend, section, tag } from "./html";
import { INK } from "./style";

export function frontSection(sweep: Sweep, setting: Setting, width: number, chosen?: Point): Markup {
  const { points } = sweep;
  const { axes, units } = setting;
  const shown = chosen && !points.includes(chosen) ? [...points, chosen] : points;
  const groups = groupsOf(shown, setting);
  const dotOf = (point: Point): Dot => ({
    x: point[axes.swept],
    y: point[axes.goal]!,
    proven: point.proven,
    slot: groups?.slotOf(point) ?? 0,
  });
  const knee = kneeOf(points, axes);
  const band = bandCorners(points, sweep.band, axes);
  const flags = [
    ...(chosen ? [{ ...dotOf(chosen), word: chosen === knee ? "Decision, knee" : "Decision" }] : []),
    ...(knee && knee !== chosen ? [{ ...dotOf(knee), word: "Knee" }] : []),
  ];
  const [xTitle, yTitle] = [axisTitle(axes.swept, units), axisTitle(axes.goal, units)];
  const series = [{ slot: groups ? undefined : 0, dots: points.map(dotOf) }];
  return section(
    `The front: ${describeFront(sweep)}`,
    drawChart({ series, band, chosen: chosen && dotOf(chosen), flags, xTitle, yTitle, width }),
    legend([
      ...(
        groups?.legend ?? [{ slot: 0, label: axes.goal === "cost" ? "Proven cheapest" : "Proven best" }]
      ).map(({ slot, label }): [Markup, string] => [marker({ slot, proven: true }), label]),
      shown.some(({ proven }) => !proven) && [marker({ slot: 0, proven: false }), "Hollow: not proven"],
      band.length > 0 && [tag("path", { d: "M-8-5h16v10h-16Z", fill: INK.band }), "Room for improvement"],
      chosen && [RING, "Chosen"],
    ]),
  );
}

export function frontTable({ points }: Sweep, setting: Setting): Table {
  const { axes, units } = setting;
  const figures = [...new Set([axes.swept, axes.goal, "cost", "delay"] as const)];
  const formats = figures.map((figure) => columnFormat(points.map((point) => point[figure]!)));
  const groups = groupsOf(points, setting);
  const ifCost = <Cell>(cell: Cell): Cell[] => (axes.goal === "cost" ? [cell] : []);
  const titles = [...figures.map((figure) => axisTitle(figure, units)), ...ifCost("Over cheapest"), "Links"];
  return {
    columns: [
      { title: say(units)`Tree` },
      ...(groups ? [{ title: groups.title }] : []),
      ...titles.map((title) => ({ title, figure: true })),
      { title: "Proof" },
    ],
    rows: points.map((point, at) => ({
      id: String(at),
      cells: [
        formatFigure(at + 1),
        ...(groups ? [groups.nameOf(point)] : []),
        ...figures.map((figure, column) => formats[column]!(point[figure]!)),
        ...ifCost(formatPremium(point.cost, points.at(-1)!.cost)),
        formatFigure(point.links.length),
        point.proven ? "Proven" : `Within ${formatGap(ownGap(point, axes))}`,
      ],
    })),
  };
}
