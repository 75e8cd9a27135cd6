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
