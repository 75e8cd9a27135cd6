import type { ReactNode } from "react";
import { Marker } from "../compare/series";
import styles from "./front.module.css";

interface Props {
  proven: boolean;
  chosen?: boolean;
  radius?: number;
  /** Gives it the colour and the shape of a series. */
  slot?: number;
}

/** More marks than this would hide one another, and slow the page. */
const MOST_MARKS = 400;

/** Of a front with so many points, one in this many gets a mark. Its line still passes through all. */
export function markStride(count: number): number {
  return Math.ceil(count / MOST_MARKS);
}

/** A point round the origin: filled once proven, ringed when chosen. */
export function PointMark({ proven, chosen = false, radius = 4.5, slot }: Props): ReactNode {
  return (
    <g className={chosen ? styles.chosenMark : styles.mark}>
      {chosen && <circle r={radius + 3.5} className={styles.ring} />}
      {slot === undefined ? (
        <circle r={radius} className={proven ? styles.filled : styles.hollow} />
      ) : (
        <Marker slot={slot} x={0} y={0} radius={radius + 1} hollow={!proven} />
      )}
    </g>
  );
}
