import { describeRisk, type Risk } from "@/lib/front/risk";
import type { Insight, Subject } from "./insight";
import { changes } from "./insights";
import { formatAmount, say } from "./units";

/** A design's price risk, and how its rival differs from it. */
export function riskInsight(subject: Subject, risk: Risk): Insight {
  const { setting, sweep, tree } = subject;
  const { units } = setting;
  const lead = describeRisk(risk, (amount) => formatAmount(amount, units.cost));
  const within = formatAmount(Number(sweep.request.at ?? tree.delay), units.delay);
  const hint = say(units)`It is held against every tree within ${within}.`;
  if (risk.amount === 0) return { lead, hint, columns: [], rows: [], marks: {} };
  const rival = changes(subject, risk, "rival");
  const labels = { tree: "In both", added: "Only in the rival", removed: say(units)`Only in this tree` };
  return {
    ...rival,
    lead,
    hint: `${hint} ${rival.lead.replace(/\.$/, ", at the listed prices.")}`,
    marks: { ...rival.marks, labels },
  };
}
