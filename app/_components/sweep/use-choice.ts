import { useRef, useState } from "react";
import { useUrlState } from "@/app/_lib/use-url-state";
import { cheapestWithin, fastestWithin } from "@/lib/front/choice";
import type { Point } from "@/lib/front/result";
import { parseDecimal } from "@/lib/network/decimal";
import type { Measured } from "@/lib/network/measures";

export interface Budget {
  axis: Measured;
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
 * The cheapest point within `?delay=`, or the fastest within `?cost=`, or else the default. A budget, unlike a
 * place in the list, keeps its meaning while a running sweep adds and replaces points.
 */
export function useChoice(points: Point[], byDefault: Point | undefined): Choice {
  const [delay, setDelay] = useUrlState("delay");
  const [cost, setCost] = useUrlState("cost");
  const [budget, keepBudget] = useState<Budget>(
    cost && !delay ? { axis: "cost", text: cost } : { axis: "delay", text: delay ?? "" },
  );
  const address = useRef({ written: 0, timer: 0 });

  function setBudget(next: Budget): void {
    keepBudget(next);
    const path = location.pathname;
    const write = (): void => {
      if (location.pathname !== path) return;
      address.current.written = Date.now();
      setDelay((next.axis === "delay" && next.text) || undefined);
      setCost((next.axis === "cost" && next.text) || undefined);
    };
    clearTimeout(address.current.timer);
    const wait = Math.max(0, address.current.written + ADDRESS_MILLISECONDS - Date.now());
    address.current.timer = window.setTimeout(write, wait);
  }

  const limit = readBudget(budget.text);
  const within = budget.axis === "delay" ? cheapestWithin : fastestWithin;
  return {
    budget,
    limit,
    chosen: limit === undefined ? byDefault : within(points, limit),
    choose: (point) => setBudget({ axis: "delay", text: String(point.delay) }),
    setBudget,
  };
}

/** Commas are taken only where the page itself writes them, between thousands. */
function readBudget(text: string): number | undefined {
  const plain = /^\s*[1-9]\d{0,2}(,\d{3})+(\.\d*)?\s*$/.test(text) ? text.replaceAll(",", "") : text;
  const value = Number(plain);
  return parseDecimal(plain) && value >= 0 && Number.isFinite(value) ? value : undefined;
}
