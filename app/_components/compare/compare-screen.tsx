"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { useUrlState } from "@/app/_lib/use-url-state";
import { MOST_COMPARED } from "@/lib/front/comparison";
import { letterOf } from "@/lib/report/comparison";
import { describeAxes } from "@/lib/report/units";
import { SweepList } from "../library/sweep-list";
import { ConnectionNotice } from "../ui/connection-notice";
import { Notice } from "../ui/notice";
import { PageHeader } from "../ui/page-header";
import { Loading } from "../ui/placeholder";
import { Comparison } from "./comparison";
import { useEntries } from "./use-entries";

export function CompareScreen(): ReactNode {
  const [listed = "", setListed] = useUrlState("sweeps");
  const asked = [...new Set(listed.split(",").filter(Boolean))];
  const ids = asked.slice(0, MOST_COMPARED);
  const { entries, failures, loading, trouble } = useEntries(ids);
  const [kind, ...kinds] = entries.map(({ sweep }) => describeAxes(sweep.axes).toLowerCase());
  const unlike = entries.slice(1).filter((_, at) => kinds[at] !== kind);
  const remove = (id: string): void =>
    setListed(asked.filter((other) => other !== id).join(",") || undefined);
  return (
    <div className={ids.length > 0 ? "stack" : "stack narrow"}>
      <PageHeader
        title="Compare"
        summary={
          ids.length > 0
            ? "The address of this page shows a colleague the same view."
            : `Tick up to ${MOST_COMPARED} sweeps to lay their fronts over one another.`
        }
        actions={
          ids.length > 0 && (
            <Link href={`/sweeps?compare=${ids.join(",")}`} className="button">
              Add sweeps
            </Link>
          )
        }
      />
      <ConnectionNotice trouble={trouble} />
      {asked.length > ids.length && (
        <Notice
          tone="caution"
          title={`Only the first ${MOST_COMPARED} of ${asked.length} sweeps are shown`}
        />
      )}
      {failures.map(({ id, reason }) => (
        <Notice key={id} tone="bad" title={`Sweep ${letterOf(ids.indexOf(id))} is not shown`}>
          <div className="row">
            {reason}
            <button type="button" className="button small" onClick={() => remove(id)}>
              Leave it out
            </button>
          </div>
        </Notice>
      ))}
      {unlike.map(({ sweep, title }) => (
        <Notice key={sweep.id} tone="caution" title={`${title} is not shown`}>
          <div className="row">
            It sets {describeAxes(sweep.axes).toLowerCase()}, but {entries[0]!.title} sets {kind}. Fronts with
            different axes cannot share a chart.
            <button type="button" className="button small" onClick={() => remove(sweep.id)}>
              Leave it out
            </button>
          </div>
        </Notice>
      ))}
      {ids.length === 0 && <SweepList title="All sweeps" />}
      {loading ? (
        <Loading>Loading the sweeps…</Loading>
      ) : (
        entries.length > 0 && (
          <Comparison entries={entries.filter((entry) => !unlike.includes(entry))} onRemove={remove} />
        )
      )}
    </div>
  );
}
