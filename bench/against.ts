import { formatGap } from "@/lib/front/band";
import { countOf } from "@/lib/model/wording";
import type { Measurement } from "./measure";
import { geometricMean } from "./targets/figures";

/** Holds this build's runs against another's, which ran in turn with them. */
export class Rivalry {
  isContradicted = false;
  private readonly ratios: number[] = [];

  judge(ours: Measurement, theirs: Measurement): string {
    if (!ours.result || !theirs.result) return `other build: ${theirs.errors || "no comparison"}`;
    const gaps = `gap ${formatGap(ours.result.gap)} against ${formatGap(theirs.result.gap)}`;
    if (ours.result.status !== "complete" || theirs.result.status !== "complete")
      return `${gaps}, in ${theirs.seconds.toFixed(2)} s there`;
    const [one, other] = [ours, theirs].map(({ result }) =>
      String(result!.points.map(({ delay, cost, revenue }) => [delay, revenue ?? cost])),
    );
    if (one !== other) {
      this.isContradicted = true;
      return "the other build's front differs";
    }
    this.ratios.push(ours.seconds / theirs.seconds);
    return `${this.ratios.at(-1)!.toFixed(2)} times the other build's ${theirs.seconds.toFixed(2)} s`;
  }

  summary(): string {
    const { ratios } = this;
    if (ratios.length === 0) return "No case was proven by both builds.";
    return (
      `On the ${countOf(ratios.length, "case")} that both builds prove, this one takes ` +
      `${geometricMean(ratios).toFixed(2)} times as long as a geometric mean, and at most ${Math.max(...ratios).toFixed(2)} times.`
    );
  }
}
