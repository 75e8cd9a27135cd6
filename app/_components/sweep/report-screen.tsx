"use client";

import { useQuery } from "@tanstack/react-query";
import Link from "next/link";
import { useSearchParams } from "next/navigation";
import { useMemo, type ReactNode } from "react";
import { requireDecimal, requireDecimals } from "@/app/_lib/read-number";
import { fetchAnswer, saveFile } from "@/app/_lib/save-file";
import { useLiveSweep, type Sweep } from "@/app/_lib/use-live-sweep";
import { usePageTitle } from "@/app/_lib/use-page-title";
import { useUrlState } from "@/app/_lib/use-url-state";
import { keyOf } from "@/lib/front/identity";
import { hasPriceRisk, questionOf } from "@/lib/options/combinations";
import { RISK_OPTIONS } from "@/lib/options/money";
import type { Decision } from "@/lib/report/sweep";
import { withUnit } from "@/lib/report/units";
import { PHASE_OPTIONS } from "@/lib/whatif/phases/phasing";
import { ConnectionNotice } from "../ui/connection-notice";
import { Loaded } from "../ui/loaded";
import { Notice } from "../ui/notice";
import { inPageWords } from "../ui/page-words";
import { Loading } from "../ui/placeholder";
import { Ask } from "./ask";
import styles from "./report.module.css";
import { useBudgets } from "./use-outlook";

export function ReportScreen({ id }: { id: string }): ReactNode {
  const { query, trouble } = useLiveSweep(id);
  const asked = useSearchParams().toString();
  return (
    <div className={styles.screen}>
      <Link href={`/sweeps/${id}${asked && `?${asked}`}`} className="button">
        Back to the front
      </Link>
      <ConnectionNotice trouble={trouble} />
      <Loaded query={query} what="the sweep">
        {(sweep) =>
          sweep.decision ? (
            <WithOutlook sweep={sweep} decision={sweep.decision} />
          ) : (
            <Notice tone="neutral" title="There is no decision to report yet">
              Go back to the front, choose a tree and pin it.
            </Notice>
          )
        }
      </Loaded>
    </div>
  );
}

interface Props {
  sweep: Sweep;
  decision: Decision;
}

/** The report, and fields that add a price risk and the years of building to it. */
function WithOutlook({ sweep, decision }: Props): ReactNode {
  const { request, units } = sweep;
  const [swing, setSwing] = useUrlState("swing");
  const [budgets, setBudgets] = useBudgets();
  const query = new URLSearchParams({
    format: "html",
    design: keyOf(decision),
    ...(swing && { priceSwing: swing }),
    ...(budgets && { budgets: budgets.join() }),
  });
  return (
    <>
      <div className={styles.outlook}>
        {hasPriceRisk(request) && (
          <Ask
            label={RISK_OPTIONS.priceSwing.label}
            first={swing ?? String(request.priceSwing ?? "")}
            verb="Show the risk"
            onAsk={(typed) => setSwing(typed.trim() ? requireDecimal(typed, "The percentage") : undefined)}
          />
        )}
        {questionOf(request).hasPhases && (
          <Ask
            label={withUnit(PHASE_OPTIONS.budgets.label, units?.cost)}
            placeholder="500; 500; 250"
            first={budgets?.join("; ") ?? ""}
            verb="Show the years"
            onAsk={(typed) => setBudgets(requireDecimals(typed, "A budget"))}
          />
        )}
      </div>
      <Report
        sweep={sweep}
        decision={decision}
        address={`/api/download/sweeps/${encodeURIComponent(sweep.id)}/tree?${query}`}
      />
    </>
  );
}

/** Shows the very page that is exported. The server wrote it, and has escaped all text in it. */
function Report({ sweep, decision, address }: Props & { address: string }): ReactNode {
  usePageTitle(`${decision.name}, report`);
  const {
    data: html,
    error,
    refetch,
  } = useQuery({
    // A running sweep changes faster than a report can be written, so its points do not count.
    queryKey: [address, sweep.status, sweep.name, sweep.networkName, decision.name, decision.note],
    queryFn: async () => (await fetchAnswer(address)).text(),
    retry: false,
    gcTime: 0,
  });
  const sheet = useMemo(() => {
    const parts = html
      ? new DOMParser().parseFromString(html, "text/html").querySelectorAll("style, article")
      : [];
    return { __html: Array.from(parts, (part) => part.outerHTML).join("") };
  }, [html]);
  if (html === undefined) {
    if (!error) return <Loading>Writing the report…</Loading>;
    return (
      <Notice tone="bad" title="The report could not be written">
        <div className="row">
          {inPageWords(error.message)}
          <button type="button" className="button small" onClick={() => void refetch()}>
            Try again
          </button>
        </div>
      </Notice>
    );
  }
  return (
    <>
      <button
        type="button"
        className="button"
        onClick={() => saveFile(new Blob([html], { type: "text/html" }), `${decision.name}.html`)}
      >
        Save as HTML
      </button>
      <button type="button" className="button primary" onClick={() => print()}>
        Print or save as PDF
      </button>
      <div dangerouslySetInnerHTML={sheet} />
    </>
  );
}
