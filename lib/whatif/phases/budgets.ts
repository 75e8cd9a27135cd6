import * as z from "zod";
import { BUILDERS } from "@/lib/model/options/builders";
import type { Figure } from "@/lib/model/options/value-types";
import { parseOptions } from "@/lib/options/parse";
import { PHASE_OPTIONS } from "./phasing";

export const budgetsSchema = PHASE_OPTIONS.budgets.type.schema(BUILDERS);

export function parseBudgets(budgets: unknown): Figure[] {
  return parseOptions(z.object({ budgets: budgetsSchema }), { budgets }).budgets;
}
