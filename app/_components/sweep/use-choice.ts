import { useRef, useState } from "react";
import { readNumber } from "@/app/_lib/read-number";
import { useUrlState } from "@/app/_lib/use-url-state";
import type { Axes, Figure, Rated } from "@/lib/front/axes";
import { bestFor, sameFigures } from "@/lib/front/choice";
import { figuresIn, keyOf } from "@/lib/front/identity";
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
  /** The design that was picked, where the choice is no mere budget. The sweep may have replaced it by `chosen`. */
  picked: Rated | undefined;
  choose: (point: Point) => void;
  setBudget: (budget: Budget) => void;
}

/** Browsers refuse to change the address as often as a drag would. */
const ADDRESS_MILLISECONDS = 350;

/**
 * The design that the address names, or the best point for the limit that it puts on either axis, or else the decision
 * or the default. A design that the sweep has dropped gives way to the best one within its own budget.
 */
export function useChoice(
  points: Point[],
  axes: Axes,
  decided: Point | undefined,
  byDefault: Point | undefined,
): Choice {
  const [design = "", setDesign] = useUrlState("design");
  const [swept, setSwept] = useUrlState(axes.swept);
  const [goal, setGoal] = useUrlState(axes.goal);
  const budgetOf = (tree: Rated): Budget => ({ axis: axes.swept, text: String(tree[axes.swept]) });
  const [{ budget, picked }, keep] = useState((): { budget: Budget; picked?: Rated } => {
    const named = figuresIn(design);
    if (named) return { budget: budgetOf(named), picked: named };
    return {
      budget: goal && !swept ? { axis: axes.goal, text: goal } : { axis: axes.swept, text: swept ?? "" },
    };
  });
  const address = useRef({ written: 0, timer: 0 });

  function set(next: Budget, tree?: Rated): void {
    keep({ budget: next, picked: tree });
    const path = location.pathname;
    const write = (): void => {
      if (location.pathname !== path) return;
      address.current.written = Date.now();
      setDesign(tree && keyOf(tree));
      setSwept((!tree && next.axis === axes.swept && next.text) || undefined);
      setGoal((next.axis === axes.goal && next.text) || undefined);
    };
    clearTimeout(address.current.timer);
    const wait = Math.max(0, address.current.written + ADDRESS_MILLISECONDS - Date.now());
    address.current.timer = window.setTimeout(write, wait);
  }

  const limit = picked ? picked[axes.swept] : readNumber(budget.text);
  const isDecision = decided && (picked ? sameFigures(decided, picked) : limit === undefined);
  return {
    budget,
    limit,
    picked,
    chosen: isDecision
      ? decided
      : limit === undefined
        ? byDefault
        : bestFor(points, axes, budget.axis, limit),
    choose: (point) => set(budgetOf(point), point),
    setBudget: (next) => set(next),
  };
}
