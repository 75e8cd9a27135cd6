import { useEffect } from "react";
import type { Axes } from "@/lib/front/axes";
import type { Point } from "@/lib/front/result";
import type { Choice } from "./use-choice";

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };
const OWN_ARROWS = "input, select, textarea, figure, [role=dialog], [role=menu]";

/** Left and right step along the front from anywhere on the page that has no use of its own for them. */
export function useArrowKeys(points: Point[], { swept }: Axes, { chosen, choose }: Choice): void {
  useEffect(() => {
    function step(event: KeyboardEvent): void {
      const by = STEPS[event.key];
      const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
      if (!by || modified || event.defaultPrevented || (event.target as Element).closest(OWN_ARROWS)) return;
      const from = chosen?.[swept] ?? -Infinity;
      const next =
        by < 0 && chosen
          ? points.findLast((point) => point[swept] < from)
          : points.find((point) => point[swept] > from);
      if (!next) return;
      event.preventDefault();
      choose(next);
    }
    document.addEventListener("keydown", step);
    return () => document.removeEventListener("keydown", step);
  }, [points, swept, chosen, choose]);
}
