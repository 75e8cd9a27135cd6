import type { ReactNode } from "react";
import { formatAmount, withUnit, type Units } from "@/app/_lib/units";
import { difference } from "@/lib/front/choice";
import type { Point } from "@/lib/front/result";
import type { Measured } from "@/lib/network/measures";
import { FigureField } from "../ui/field";
import styles from "./sweep.module.css";
import type { Choice } from "./use-choice";

interface Props {
  points: Point[];
  knee: Point | undefined;
  complete: boolean;
  choice: Choice;
  units: Units;
}

const LABELS = { delay: "Delay budget", cost: "Cost budget" };

export function BudgetFields(props: Props): ReactNode {
  const { knee, choice, units } = props;
  const field = (axis: Measured): ReactNode => (
    <FigureField
      label={withUnit(LABELS[axis], units[axis])}
      placeholder="No limit"
      value={choice.budget.axis === axis ? choice.budget.text : ""}
      onChange={(text) => choice.setBudget({ axis, text })}
    />
  );
  return (
    <div className={styles.budgets}>
      {field("delay")}
      {field("cost")}
      {knee && (
        <button
          type="button"
          className="button"
          title="Where the front bends most: to its left, speed gets dear"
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

function answer({ points, complete, choice: { budget, limit, chosen }, units }: Props): string {
  const { axis, text } = budget;
  if (text.trim() === "") return "Type a budget, drag its line, or step with the ← and → keys.";
  if (limit === undefined) return "A budget is a figure of 0 or more, such as 12.5. This one is ignored.";
  const amount = (value: number): string => formatAmount(value, units[axis]);
  if (!chosen) {
    return axis === "delay"
      ? `No tree here is as fast as ${amount(limit)}. The fastest takes ${amount(points[0]!.delay)}.`
      : `No tree here is as cheap as ${amount(limit)}. The cheapest costs ${amount(points.at(-1)!.cost)}.`;
  }
  const spare = difference(limit, chosen[axis]);
  return (
    `The ${axis === "delay" ? "cheapest" : "fastest"} tree ${complete ? "of this front" : "found so far"} ` +
    `within ${amount(limit)}${spare > 0 ? `, with ${amount(spare)} to spare` : ""}.`
  );
}
