import { useRef, useState } from "react";
import { readNumber } from "@/app/_lib/read-number";
import { useUrlState } from "@/app/_lib/use-url-state";
import type { Axes, Figure } from "@/lib/front/axes";
import { bestFor } from "@/lib/front/choice";
import type { Point } from "@/lib/front/result";

export interface Budget {
  axis: Figure;
  /** As typed. */
  text: string;
}

export interface Choice {
  budget: Budget;
  /** Undefined if the budget is empty or no figure. */
  limit: number | undefined;
  chosen: Point | undefined;
  choose: (point: Point) => void;
  setBudget: (budget: Budget) => void;
}

/** Browsers refuse to change the address as often as a drag would. */
const ADDRESS_MILLISECONDS = 350;

/**
 * The best point for the limit that the address puts on either axis, or else the default. A budget, unlike a
 * place in the list, keeps its meaning while a running sweep adds and replaces points.
 */
export function useChoice(points: Point[], axes: Axes, byDefault: Point | undefined): Choice {
  const [swept, setSwept] = useUrlState(axes.swept);
  const [goal, setGoal] = useUrlState(axes.goal);
  const [budget, keepBudget] = useState<Budget>(
    goal && !swept ? { axis: axes.goal, text: goal } : { axis: axes.swept, text: swept ?? "" },
  );
  const address = useRef({ written: 0, timer: 0 });

  function setBudget(next: Budget): void {
    keepBudget(next);
    const path = location.pathname;
    const write = (): void => {
      if (location.pathname !== path) return;
      address.current.written = Date.now();
      setSwept((next.axis === axes.swept && next.text) || undefined);
      setGoal((next.axis === axes.goal && next.text) || undefined);
    };
    clearTimeout(address.current.timer);
    const wait = Math.max(0, address.current.written + ADDRESS_MILLISECONDS - Date.now());
    address.current.timer = window.setTimeout(write, wait);
  }

  const limit = readNumber(budget.text);
  return {
    budget,
    limit,
    chosen: limit === undefined ? byDefault : bestFor(points, axes, budget.axis, limit),
    choose: (point) => setBudget({ axis: axes.swept, text: String(point[axes.swept]) }),
    setBudget,
  };
}
