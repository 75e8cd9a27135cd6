import type { DesignEvent } from "@/lib/front/events";
import { Ledger } from "@/lib/front/ledger";
import type { Answer } from "@/lib/front/result";
import { linkPositions } from "@/lib/model/link-positions";
import type { Problem } from "@/lib/questions/kind";
import { modelOf } from "@/lib/questions/models";

/**
 * The trees that another sweep's points make under this problem, measured anew. Nothing else carries over:
 * a bound holds only for the question that it was proven for.
 */
export function seedsFrom(problem: Problem, points: Answer[]): DesignEvent[] {
  const { question, network, instance } = problem;
  const positions = linkPositions(network);
  const model = modelOf(question, instance);
  const ledger = new Ledger([]);
  for (const point of points) {
    const links = point.links.flatMap(({ id }) => positions.get(id) ?? []);
    const design = model.designOf(links, question.ownFields?.choicesOf?.(problem, point));
    const verdict = design && question.check(problem, design);
    if (verdict?.valid) ledger.add({ type: "design", ...design!, delay: verdict.delay, cost: verdict.cost });
  }
  return ledger.facts().filter((event) => event.type === "design");
}
