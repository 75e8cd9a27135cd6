import type { DelayRange } from "@/lib/front/events";
import { exceeds, type Decimal } from "@/lib/model/decimal";
import { InputError } from "@/lib/model/errors";
import { parseFigure } from "@/lib/model/units";
import { limitInUnits } from "@/lib/questions/figures";
import { WHOLE_FRONT, type Reuse, type SweepPlan } from "@/lib/sweep/plan";
import type { SweepRequest } from "../request";

export function planSweep(request: SweepRequest, delayDecimals: number): SweepPlan {
  return {
    range: rangeOf(request, delayDecimals),
    single: request.at !== undefined,
    direction: request.direction ?? WHOLE_FRONT.direction,
    method: request.method ?? WHOLE_FRONT.method,
    seed: request.seed ?? WHOLE_FRONT.seed,
    reuse: reuseOf(request.reuse ?? "all"),
    ...(request.gap ? { gap: request.gap / 100 } : {}),
    ...(request.timeLimit ? { timeLimit: request.timeLimit } : {}),
    ...(request.workLimit ? { workLimit: request.workLimit } : {}),
  };
}

/**
 * Both ends are rounded down, as a bound admits the same trees as the whole unit below it. Rounding the
 * lower end up would lose the best tree for the bounds in between.
 */
function rangeOf({ at, minDelay, maxDelay }: SweepRequest, decimals: number): DelayRange {
  const read = (value: string | number | undefined, flag: string): Decimal | undefined =>
    value === undefined ? undefined : parseFigure(String(value), flag);
  const units = (bound: Decimal): number => limitInUnits(bound, decimals);

  const [only, min, max] = [read(at, "--at"), read(minDelay, "--min-delay"), read(maxDelay, "--max-delay")];
  if (only) return { min: units(only), max: units(only) };
  if (min && max && exceeds(min, max)) {
    throw new InputError(`--min-delay ${minDelay} is above --max-delay ${maxDelay}.`);
  }
  return { min: min ? units(min) : WHOLE_FRONT.range.min, max: max ? units(max) : WHOLE_FRONT.range.max };
}

function reuseOf(choice: NonNullable<SweepRequest["reuse"]>): Reuse {
  const has = (kind: keyof Reuse): boolean =>
    choice === "all" || (choice !== "none" && choice.includes(kind));
  return { solutions: has("solutions"), cuts: has("cuts"), graph: has("graph") };
}
