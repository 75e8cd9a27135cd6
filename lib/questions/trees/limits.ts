import type { Decimal } from "@/lib/model/decimal";
import { InputError } from "@/lib/model/errors";
import { measureAmounts } from "@/lib/model/figures/measures";
import { MAX_TOTAL } from "@/lib/model/instance";
import type { OptionTable, ValueType } from "@/lib/model/options/option";
import { scaleToUnits } from "@/lib/model/units";
import { quote } from "@/lib/model/wording";
import { optionInUnits } from "../figures";
import type { Problem, Request } from "../kind";
import type { Limit, RuledInstance } from "./rules";

const NOT_A_LIMIT = "must be COLUMN=X, as in hops=8";

const LIMITS: ValueType<string[], string | string[]> = {
  schema(z) {
    const limit = z.string(NOT_A_LIMIT).regex(/^.*\S\s*=[^=]+$/, NOT_A_LIMIT);
    return z.union([limit.transform((one) => [one]), z.array(limit)], NOT_A_LIMIT);
  },
  syntax: "repeated",
  placeholder: "COLUMN=X",
};

export const LIMIT_OPTIONS = {
  limit: {
    type: LIMITS,
    label: "Further limits",
    help:
      "Holds the sum of a column, of `length` or of `hops` to X on every path from a root to a site that is " +
      "served. It can be repeated.",
  },
} satisfies OptionTable;

/** Applies `--limit`. */
export function withLimits(problem: Problem, request: Request<typeof LIMIT_OPTIONS>): Problem<RuledInstance> {
  const notes = new Set(problem.notes);
  const limits = (request.limit ?? []).map((text) => {
    const at = text.lastIndexOf("=");
    const name = text.slice(0, at).trim();
    const amounts = measureAmounts(problem.network, name, request);
    for (const note of amounts.notes) notes.add(note);
    return limitOf(name, amounts.values, text.slice(at + 1));
  });
  return { ...problem, instance: { ...problem.instance, limits }, notes: [...notes] };
}

function limitOf(name: string, amounts: Decimal[], most: string): Limit {
  const scaled = scaleToUnits(amounts, MAX_TOTAL);
  if (!scaled || scaled.roundedTo !== undefined) {
    throw new InputError(`--limit: the column ${quote(name)} has too many digits for exact arithmetic.`);
  }
  return { name, amount: scaled.units, limit: optionInUnits(most, `--limit ${name}`, scaled.decimals) };
}
