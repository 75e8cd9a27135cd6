import { useUrlState } from "@/app/_lib/use-url-state";
import type { Point } from "@/lib/front/result";

/**
 * The chosen point is the cheapest within the budget `?delay=`, or of all if there is none. A budget, unlike a
 * place in the list, keeps its meaning while a running sweep adds and replaces points.
 */
export function useChoice(points: Point[]): { chosen: Point | undefined; choose: (point: Point) => void } {
  const [text, setText] = useUrlState("delay");
  const budget = text && Number(text) >= 0 ? Number(text) : Infinity;
  return {
    chosen: points.findLast((point) => point.delay <= budget),
    choose: (point) => setText(String(point.delay)),
  };
}
