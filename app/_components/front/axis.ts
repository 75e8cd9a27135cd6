import { ticks } from "d3-array";
import { formatFigure } from "@/lib/report/format";

export const AXIS = {
  type: "number",
  tickFormatter: formatFigure,
  tickLine: false,
  tick: { fill: "var(--text-soft)" },
  stroke: "var(--line-strong)",
} as const;
export const AXIS_TITLE = { fill: "var(--text-soft)", fontWeight: 600, textAnchor: "middle" } as const;
export const DIGIT_WIDTH = 7.5;
const TICK_COUNT = 6;

/** An axis that spans just these values, with round ticks; whole ones if the values are whole, as hops are. */
export function axisFor(values: number[]): { domain: [number, number]; ticks: number[] } {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  if (low === high) return { domain: [low - 1, high + 1], ticks: [low] };
  const round = ticks(low, high, TICK_COUNT);
  return {
    domain: [low, high],
    ticks: values.every(Number.isInteger) ? round.filter(Number.isInteger) : round,
  };
}
