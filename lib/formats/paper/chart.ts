import { axisFor } from "@/lib/report/drawing/axis";
import type { Corner } from "@/lib/report/drawing/band";
import { SERIES_LOOKS } from "@/lib/report/drawing/series";
import { formatFigure } from "@/lib/report/format";
import type { Markup } from "../writers/xml";
import { tag, type Content } from "./html";
import { INK, SERIES_INK } from "./style";

export interface Dot {
  x: number;
  y: number;
  proven: boolean;
  slot: number;
}

export interface Chart {
  /** Each is a staircase, rising in `x`. Without a slot of its own, it is drawn in grey. */
  series: { slot?: number; dots: Dot[] }[];
  band?: Corner[];
  chosen?: Dot;
  flags?: { x: number; y: number; word: string }[];
  budget?: number;
  xTitle: string;
  yTitle: string;
  width: number;
}

const [HEIGHT, DIGIT_WIDTH, MOST_MARKS] = [300, 7, 400];

export function marker({ slot, proven }: Pick<Dot, "slot" | "proven">, radius = 4.5): Markup {
  const ink = SERIES_INK[slot];
  return tag("path", {
    d: SERIES_LOOKS[slot]!.marker,
    transform: `scale(${radius})`,
    "vector-effect": "non-scaling-stroke",
    fill: proven ? ink : INK.paper,
    stroke: ink,
  });
}

export const RING = tag("circle", { r: 8, fill: "none", stroke: INK.text, "stroke-width": 2 });

export function stairs(d: string, slot: number | undefined): Markup {
  const look =
    slot === undefined
      ? { stroke: INK.idle }
      : { stroke: SERIES_INK[slot], "stroke-dasharray": SERIES_LOOKS[slot]!.dash };
  return tag("path", { d, fill: "none", "stroke-width": 1.6, ...look });
}

export function drawChart({
  series,
  band = [],
  chosen,
  flags = [],
  budget,
  xTitle,
  yTitle,
  width,
}: Chart): Markup {
  const dots = [...series.flatMap((each) => each.dots), ...(chosen ? [chosen] : [])];
  const xAxis = axisFor(dots.map(({ x }) => x));
  const yAxis = axisFor([...dots.map(({ y }) => y), ...band.map(({ ys }) => ys[0])]);
  xAxis.domain[1] = Math.max(xAxis.domain[1], band.at(-1)?.x ?? 0);
  const left = 28 + DIGIT_WIDTH * Math.max(...yAxis.ticks.map((tick) => formatFigure(tick).length), 1);
  const [right, top, bottom] = [width - 8, 28, HEIGHT - 40];
  const scale =
    ([low, high]: [number, number], from: number, to: number) =>
    (value: number): number =>
      Number((from + ((value - low) / (high - low)) * (to - from)).toFixed(1));
  const [xOf, yOf] = [scale(xAxis.domain, left + 14, right - 20), scale(yAxis.domain, bottom - 14, top)];
  const at = ({ x, y }: { x: number; y: number }, ...content: Content[]): Markup =>
    tag("g", { transform: `translate(${xOf(x)} ${yOf(y)})` }, content);
  const steps = (corners: { x: number; y: number }[]): string =>
    corners.map(({ x, y }, step) => (step === 0 ? `M${xOf(x)} ${yOf(y)}` : `H${xOf(x)}V${yOf(y)}`)).join("");
  const rule = (d: string, stroke: string, dash?: string): Markup =>
    tag("path", { d, stroke, "stroke-dasharray": dash });
  const text = (x: number, y: number, anchor: string, words: string, more = {}): Markup =>
    tag("text", { x, y, "text-anchor": anchor, fill: INK.soft, ...more }, words);
  const gaps = band.slice(1).map(({ x }, step) => {
    const { x: start, ys } = band[step]!;
    return `M${xOf(start)} ${yOf(ys[0])}H${xOf(x)}V${yOf(ys[1])}H${xOf(start)}Z`;
  });
  const radius = dots.length > 150 ? 2 : dots.length > 50 ? 3 : 4;
  const stride = Math.ceil(dots.length / MOST_MARKS);
  const bold = { "font-weight": 600 };
  return tag(
    "svg.drawing",
    { viewBox: `0 0 ${width} ${HEIGHT}`, role: "img", "aria-label": `Chart of ${yTitle} against ${xTitle}` },
    yAxis.ticks.map((y) => [
      rule(`M${left} ${yOf(y)}H${right}`, INK.line),
      text(left - 5, yOf(y) + 4, "end", formatFigure(y)),
    ]),
    rule(`M${left} ${bottom}H${right}`, INK.soft),
    xAxis.ticks.map((x) => [
      rule(`M${xOf(x)} ${bottom}v4`, INK.soft),
      text(xOf(x), bottom + 17, "middle", formatFigure(x)),
    ]),
    text((left + right) / 2, HEIGHT - 5, "middle", xTitle, bold),
    text(-(top + bottom) / 2, 12, "middle", yTitle, { ...bold, transform: "rotate(-90)" }),
    gaps.length > 0 && tag("path", { d: gaps.join(""), fill: INK.band }),
    budget !== undefined &&
      budget >= xAxis.domain[0] &&
      budget <= xAxis.domain[1] &&
      rule(`M${xOf(budget)} 10V${bottom}`, INK.text, "4 4"),
    series.map((each) => stairs(steps(each.dots), each.slot)),
    dots.map((dot, count) => (count % stride === 0 || dot === chosen) && at(dot, marker(dot, radius))),
    chosen && at(chosen, RING),
    flags.map((flag, count) => {
      // The second goes below, so that two never meet.
      const isBelow = count > 0;
      const isLeft = isBelow
        ? xOf(flag.x) > left + 60
        : xOf(flag.x) > right - 10 - DIGIT_WIDTH * flag.word.length;
      const halo = { stroke: INK.paper, "stroke-width": 3, "paint-order": "stroke" };
      return at(
        flag,
        text(isLeft ? -9 : 9, isBelow ? 18 : -11, isLeft ? "end" : "start", flag.word, {
          ...bold,
          ...halo,
          fill: INK.text,
        }),
      );
    }),
  );
}
