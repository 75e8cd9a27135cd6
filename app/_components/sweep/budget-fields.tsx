import type { ReactNode } from "react";
import type { Axes, Figure } from "@/lib/front/axes";
import { difference, sameFigures } from "@/lib/front/choice";
import { isGain, perGain } from "@/lib/front/gains";
import type { Point } from "@/lib/front/result";
import { say, formatAmount, LIMIT_NAMES, withUnit, type Units } from "@/lib/report/units";
import { describeFigures } from "@/lib/report/wording";
import { FigureField } from "../ui/field";
import styles from "./sweep.module.css";
import type { Choice } from "./use-choice";

interface Props {
  points: Point[];
  axes: Axes;
  knee: Point | undefined;
  complete: boolean;
  choice: Choice;
  units: Units;
}

export function BudgetFields(props: Props): ReactNode {
  const { axes, knee, choice, units } = props;
  const field = (axis: Figure): ReactNode => (
    <FigureField
      label={withUnit(LIMIT_NAMES[axis], units[axis])}
      placeholder={isGain(axis) ? "None" : "No limit"}
      value={choice.budget.axis === axis ? choice.budget.text : ""}
      onChange={(text) => choice.setBudget({ axis, text })}
    />
  );
  return (
    <div className={styles.budgets}>
      {field(axes.swept)}
      {field(axes.goal)}
      {knee && (
        <button
          type="button"
          className="button"
          title="Where the front bends most: to its right, a larger budget gains little"
          onClick={() => choice.choose(knee)}
        >
          Go to the knee
        </button>
      )}
      <p className="hint" aria-live="polite">
        {answer(props)}
      </p>
    </div>
  );
}

function answer({ points, axes, complete, choice: { budget, limit, chosen, picked }, units }: Props): string {
  const { axis, text } = budget;
  if (chosen && !points.includes(chosen))
    return say(units)`This is the decision. It is no longer on the front.`;
  if (chosen && picked && !sameFigures(chosen, picked))
    return say(
      units,
    )`The tree that was chosen (${describeFigures(picked, units)}) is no longer on the front. This is now the best within its ${axis}.`;
  if (text.trim() === "") return "Type a budget, drag its line, or step with the ← and → keys.";
  if (limit === undefined) return "A budget is a figure of 0 or more, such as 12.5. This one is ignored.";
  const amount = (value: number): string => formatAmount(value, units[axis]);
  if (!chosen) {
    const nearest = amount(points.at(axis === axes.swept ? 0 : -1)![axis]!);
    return {
      delay: say(units)`No tree here is as fast as ${amount(limit)}. The fastest takes ${nearest}.`,
      cost: say(units)`No tree here is as cheap as ${amount(limit)}. The cheapest costs ${nearest}.`,
      ...perGain(() => `No tree here earns ${amount(limit)}. The most is ${nearest}.`),
    }[axis];
  }
  const best = { delay: "fastest", cost: "cheapest", ...perGain(() => "highest-earning") }[
    axis === axes.swept ? axes.goal : axes.swept
  ];
  const spare = Math.abs(difference(limit, chosen[axis]!));
  return (
    say(units)`The ${best} tree ${complete ? "of this front" : "found so far"} ` +
    `${isGain(axis) ? "that earns" : "within"} ${amount(limit)}${spare > 0 ? `, with ${amount(spare)} to spare` : ""}.`
  );
}
