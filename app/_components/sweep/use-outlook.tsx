// The views of a tree that the server works out on request: its price risk, and the order of building it.
import { skipToken, useQuery } from "@tanstack/react-query";
import { useMemo, type ReactNode } from "react";
import { requireDecimal, requireDecimals } from "@/app/_lib/read-number";
import { useTRPC } from "@/app/_lib/trpc";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import { useUrlState } from "@/app/_lib/use-url-state";
import { keyOf } from "@/lib/front/identity";
import type { Point } from "@/lib/front/result";
import { riskOf } from "@/lib/front/risk";
import { hasPriceRisk } from "@/lib/options/combinations";
import { RISK_OPTIONS } from "@/lib/options/money";
import type { Insight, View } from "@/lib/report/insight";
import { phasesInsight } from "@/lib/report/phases";
import { riskInsight } from "@/lib/report/risk";
import type { Setting } from "@/lib/report/setting";
import { withUnit } from "@/lib/report/units";
import { PHASE_OPTIONS } from "@/lib/whatif/phases/phasing";
import { Ask } from "./ask";
import styles from "./sweep.module.css";

const USUAL_SWING = 20;
/** A design's answer never changes. A search that nobody waits for any more is ended. */
const ASKED_ONCE = { staleTime: Infinity, trpc: { abortOnUnmount: true } };

export interface Outlook extends View {
  /** Shown below the map while the view is. */
  controls: ReactNode;
}

export function useOutlooks(sweep: Sweep, setting: Setting, chosen: Point | undefined): Outlook[] {
  const [view] = useUrlState("view");
  const designFor = (name: string): Point | undefined => (view === name ? chosen : undefined);
  const [risk, years] = [useRisk(sweep, designFor("risk")), useYears(sweep, setting, designFor("years"))];
  return [
    ...(hasPriceRisk(sweep.request) ? [risk] : []),
    ...(setting.problem.question.hasPhases ? [years] : []),
  ];
}

/** The budgets in the address, as the server takes them. */
export function useBudgets(): [string[] | undefined, (budgets: string[]) => void] {
  const [text, set] = useUrlState("budgets");
  return [text ? text.split(",") : undefined, (budgets) => set(budgets.join() || undefined)];
}

/** The part of the address that asks for a risk and for years, for the report to show the same. */
export function useOutlookQuery({ request }: Sweep): string {
  const [[view], [swing], [budgets]] = [useUrlState("view"), useUrlState("swing"), useUrlState("budgets")];
  const asked =
    swing ?? (view === "risk" && request.priceSwing === undefined ? String(USUAL_SWING) : undefined);
  const query = new URLSearchParams({
    ...(asked && { swing: asked }),
    ...(budgets && { budgets }),
  }).toString();
  return query && `?${query}`;
}

function useRisk({ id, request, band }: Sweep, design: Point | undefined): Outlook {
  const [swing = String(request.priceSwing ?? USUAL_SWING), setSwing] = useUrlState("swing");
  const hasOwn = design?.regret !== undefined && Number(swing) === request.priceSwing;
  const input =
    design && !hasOwn && hasPriceRisk(request) ? { id, design: keyOf(design), priceSwing: swing } : skipToken;
  const { data, error } = useQuery(useTRPC().whatif.risk.queryOptions(input, ASKED_ONCE));
  const insight = useMemo((): View["insight"] => {
    const risk = hasOwn ? riskOf({ points: [design], band }, Number(swing)) : data;
    return (subject) => (risk ? riskInsight(subject, risk) : remark(error ? "" : "Looking for the rival…"));
  }, [hasOwn, design, band, swing, data, error]);
  const { label } = RISK_OPTIONS.priceSwing;
  const controls = (
    <Ask
      key="risk"
      label={label}
      first={swing}
      error={error}
      onAsk={(typed) => setSwing(requireDecimal(typed, "The percentage"))}
    />
  );
  return { name: "risk", label: "Price risk", insight, controls };
}

function useYears({ id }: Sweep, { units }: Setting, design: Point | undefined): Outlook {
  const [budgets, setBudgets] = useBudgets();
  const [item, setItem] = useUrlState("item");
  const input = design && budgets ? { id, design: keyOf(design), budgets } : skipToken;
  const { data, error } = useQuery(useTRPC().whatif.phases.queryOptions(input, ASKED_ONCE));
  const count = data?.phases.length ?? 1;
  const year = Math.min(count, Math.max(1, Math.floor(Number(item)) || 1));
  const waiting = error
    ? ""
    : budgets
      ? "Looking for the best order…"
      : "Give each year’s budget, to see what to build first. What is not spent carries over.";
  const insight = useMemo(
    (): View["insight"] => (subject) => (data ? phasesInsight(subject, data, year) : remark(waiting)),
    [data, year, waiting],
  );
  const controls = (
    <Ask
      key="years"
      label={withUnit(PHASE_OPTIONS.budgets.label, units.cost)}
      placeholder="500; 500; 250"
      first={budgets?.join("; ") ?? ""}
      error={error}
      onAsk={(typed) => setBudgets(requireDecimals(typed, "A budget"))}
    >
      {count > 1 && (
        <label className={styles.year}>
          Year {year} of {count}
          <input
            type="range"
            aria-label="Year"
            min={1}
            max={count}
            value={year}
            onChange={({ target }) => setItem(target.value)}
          />
        </label>
      )}
    </Ask>
  );
  return { name: "years", label: "By year", insight, controls };
}

function remark(lead: string): Insight {
  return { lead, columns: [], rows: [], marks: {} };
}
