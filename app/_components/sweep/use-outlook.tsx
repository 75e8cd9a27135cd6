// The views of a tree that the server works out on request: its price risk, and the order of building it.
import { skipToken, useQuery } from "@tanstack/react-query";
import { useMemo, useState, type ReactNode } from "react";
import { requireDecimal, requireDecimals } from "@/app/_lib/read-number";
import { explain, type RequestError } from "@/app/_lib/request-error";
import { useTRPC } from "@/app/_lib/trpc";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import { useUrlState } from "@/app/_lib/use-url-state";
import { keyOf } from "@/lib/front/identity";
import type { Point } from "@/lib/front/result";
import { riskOf } from "@/lib/front/risk";
import { hasPriceRisk, RISK_OPTIONS } from "@/lib/options/money";
import type { Insight, View } from "@/lib/report/insight";
import { phasesInsight } from "@/lib/report/phases";
import { riskInsight } from "@/lib/report/risk";
import type { Setting } from "@/lib/report/setting";
import { withUnit } from "@/lib/report/units";
import { hasPhases, PHASE_OPTIONS } from "@/lib/whatif/phases/phasing";
import { TextField } from "../ui/field";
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
    ...(hasPhases(setting.problem.question) ? [years] : []),
  ];
}

/** The budgets in the address, as the server takes them. */
export function useBudgets(): [string[] | undefined, (budgets: string[]) => void] {
  const [text, set] = useUrlState("budgets");
  return [text ? text.split(",") : undefined, (budgets) => set(budgets.join() || undefined)];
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

/** A field whose text counts once it is sent. `onAsk` may throw, in which case the message shows and the text stays. */
function Ask(props: {
  label: string;
  placeholder?: string;
  first: string;
  error: RequestError | null;
  onAsk: (typed: string) => void;
  children?: ReactNode;
}): ReactNode {
  const { label, placeholder = "", first, onAsk, children } = props;
  const [typed, setTyped] = useState(first);
  const [fault, setFault] = useState<Error>();
  const error = fault ?? props.error;
  return (
    <form
      className={styles.ask}
      onSubmit={(event) => {
        event.preventDefault();
        setFault(undefined);
        try {
          onAsk(typed);
        } catch (thrown) {
          setFault(thrown as Error);
        }
      }}
    >
      <TextField label={label} placeholder={placeholder} value={typed} onChange={setTyped} />
      <button type="submit" className="button">
        Work it out
      </button>
      {children}
      {error && <p role="alert">{explain(error).replace(/^(priceSwing|budgets[.\d]*): /, "The figure ")}</p>}
    </form>
  );
}
