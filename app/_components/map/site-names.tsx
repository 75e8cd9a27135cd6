import type { ReactNode } from "react";
import styles from "./map.module.css";
import { placeLabels, type Label } from "./place-labels";
import type { Size } from "./project";

interface Props {
  /** In screen pixels, the most important first. */
  labels: Label[];
  size: Size;
  /** Sites that take part; the others' names are fainter. */
  prominent: Set<string>;
}

export function SiteNames({ labels, size, prominent }: Props): ReactNode {
  return placeLabels(labels, size).map(({ id, text, anchor, place: [x, y] }) => (
    <text
      key={id}
      x={x}
      y={y}
      textAnchor={anchor}
      className={prominent.has(id) ? styles.name : styles.faintName}
    >
      {text}
    </text>
  ));
}
