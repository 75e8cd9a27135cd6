import type { Sweep } from "@/app/_lib/use-live-sweep";
import { sameFigures } from "@/lib/front/choice";
import { kneeOf } from "@/lib/front/knee";
import type { Point } from "@/lib/front/result";

export type Decision = NonNullable<Sweep["decision"]>;

/** The point that is the pinned tree. There is none if the sweep has since replaced that tree. */
export function decidedPoint({ points, decision }: Sweep): Point | undefined {
  if (!decision) return undefined;
  const pinned = new Set(decision.links.map((link) => link.id));
  return points.find(
    (point) =>
      sameFigures(point, decision) &&
      point.links.length === pinned.size &&
      point.links.every((link) => pinned.has(link.id)),
  );
}

export function flagsOf(sweep: Sweep): Map<Point, string> {
  const [knee, decided] = [kneeOf(sweep.points, sweep.axes), decidedPoint(sweep)];
  const flags = new Map<Point, string>();
  if (knee) flags.set(knee, "Knee");
  if (decided) flags.set(decided, decided === knee ? "Decision, knee" : "Decision");
  return flags;
}
