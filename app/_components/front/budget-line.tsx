import type { PointerEvent, ReactNode } from "react";
import { DefaultZIndexes, usePlotArea, useXAxisScale, useYAxisScale, ZIndexLayer } from "recharts";
import styles from "./front.module.css";

interface SweptLineProps {
  limit: number;
  domain: [number, number];
  onDrag: (limit: number) => void;
}

/** The budget on the swept figure, with a handle to drag it by. Keyboards have the budget field and the arrow keys. */
export function SweptBudgetLine({ limit, domain: [low, high], onDrag }: SweptLineProps): ReactNode {
  const [x, plot] = [useXAxisScale(), usePlotArea()];
  const [left, right] = [x?.(low), x?.(high)];
  if (!plot || left === undefined || right === undefined || right <= left) return null;
  const perPixel = (high - low) / (right - left);
  const clamp = (value: number): number => Math.min(high, Math.max(low, value));

  function drag(event: PointerEvent<SVGGElement>): void {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const pixel = event.clientX - event.currentTarget.ownerSVGElement!.getBoundingClientRect().left;
    // No more digits than a pixel can tell apart.
    const places = Math.max(0, Math.ceil(-Math.log10(perPixel)));
    onDrag(clamp(Number((low + (pixel - left!) * perPixel).toFixed(places))));
  }

  return (
    <ZIndexLayer zIndex={DefaultZIndexes.line}>
      <g transform={`translate(${left + (clamp(limit) - low) / perPixel} ${plot.y})`}>
        <line className={styles.budget} y2={plot.height} />
        <g
          data-layer="budget-handle"
          data-screen-only
          className={styles.handle}
          onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
          onPointerMove={drag}
          onClick={(event) => event.stopPropagation()}
        >
          <rect x={-8} width={16} height={plot.height} fill="transparent" />
          <rect x={-39} y={-22} width={78} height={22} rx={11} />
          <text y={-7} textAnchor="middle">
            ‹ Budget ›
          </text>
        </g>
      </g>
    </ZIndexLayer>
  );
}

export function GoalLine({ limit }: { limit: number }): ReactNode {
  const [y, plot] = [useYAxisScale()?.(limit), usePlotArea()];
  if (!plot || y === undefined || y < plot.y || y > plot.y + plot.height) return null;
  return <line className={styles.budget} x1={plot.x} x2={plot.x + plot.width} y1={y} y2={y} />;
}
