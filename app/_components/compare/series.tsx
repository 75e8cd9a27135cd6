import type { ReactNode } from "react";
import { letterOf } from "@/lib/report/comparison";
import { SERIES_LOOKS } from "@/lib/report/drawing/series";
import styles from "./compare.module.css";

/** The name of a CSS variable. */
export function colourOf(slot: number): string {
  return `--series-${slot + 1}`;
}

export function strokeOf(slot: number): { stroke: string; strokeDasharray: string | undefined } {
  return { stroke: `var(${colourOf(slot)})`, strokeDasharray: SERIES_LOOKS[slot]!.dash };
}

export function Marker(props: {
  slot: number;
  x: number;
  y: number;
  radius: number;
  hollow?: boolean;
}): ReactNode {
  const { stroke } = strokeOf(props.slot);
  return (
    <path
      d={SERIES_LOOKS[props.slot]!.marker}
      transform={`translate(${props.x} ${props.y}) scale(${props.radius})`}
      vectorEffect="non-scaling-stroke"
      fill={props.hollow ? "var(--surface)" : stroke}
      stroke={props.hollow ? stroke : "var(--surface)"}
      strokeWidth={props.hollow ? 1.5 : 0.75}
      data-series={letterOf(props.slot)}
    />
  );
}

/** A sweep's line and marker, before some words that name it. */
export function Keyed({ slot, children }: { slot: number; children: ReactNode }): ReactNode {
  return (
    <span className={styles.keyed}>
      <svg width="48" height="16" aria-hidden>
        <path d="M0 8H40" strokeWidth={2} {...strokeOf(slot)} />
        <Marker slot={slot} x={40} y={8} radius={5.5} />
      </svg>
      <span>{children}</span>
    </span>
  );
}
