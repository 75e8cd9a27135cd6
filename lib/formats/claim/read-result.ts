import * as z from "zod";
import { GAINS, perGain } from "@/lib/front/gains";
import { InputError } from "@/lib/model/errors";
import type { NamedResult } from "@/lib/report/compare-results";

const figure = z.number().min(0);
const resultSchema = z.object({
  axes: z.object({ swept: z.enum(["delay", "cost"]), goal: z.enum(["cost", ...GAINS]) }).optional(),
  points: z.array(
    z.object({
      delay: figure,
      cost: figure,
      ...perGain(() => figure.optional()),
      proven: z.boolean(),
      worstDelay: figure.optional(),
      costs: z.object({ monthly: figure.optional() }).optional(),
    }),
  ),
  provenRanges: z.array(z.object({ min: figure, max: figure.nullable() })).default([]),
  units: z.record(z.string(), z.string().optional()).optional(),
  delayName: z.string().optional(),
  noneFaster: z.boolean().optional(),
});

const designSchema = z.object({
  links: z.array(z.unknown()),
  cost: figure,
  points: z.undefined().optional(),
});

/** What a comparison needs of a saved result. Throws `InputError` if that is none. */
export function readResult(name: string, saved: unknown): NamedResult {
  const refusal = (cause: string): InputError =>
    new InputError(`${name} is not a result of treefront as JSON. ${cause}.`);
  if (designSchema.safeParse(saved).success)
    throw refusal("It is the export of one design. Save the JSON that the same run prints instead");
  const parsed = resultSchema.safeParse(saved);
  if (!parsed.success) {
    const { path, message } = parsed.error.issues[0]!;
    throw refusal(`At ${path.join(".") || "the top"}: ${message}`);
  }
  const { points, axes: { swept, goal } = { swept: "delay", goal: "cost" } as const } = parsed.data;
  const lacking = points.findIndex((point) => point[goal] === undefined);
  if (lacking >= 0) throw refusal(`Point ${lacking + 1} has no ${goal}`);
  const sign = goal === "cost" ? -1 : 1;
  const astray = points.findIndex(
    (point, at) =>
      at > 0 &&
      (point[swept] <= points[at - 1]![swept] || sign * (point[goal]! - points[at - 1]![goal]!) <= 0),
  );
  if (astray >= 0)
    throw refusal(`Points ${astray} and ${astray + 1} are out of order, or one beats the other`);
  return { ...parsed.data, name };
}
