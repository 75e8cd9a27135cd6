"use client";

import { useQuery } from "@tanstack/react-query";
import Link from "next/link";
import { useSearchParams } from "next/navigation";
import { useMemo, type ReactNode } from "react";
import { fetchAnswer, saveFile } from "@/app/_lib/save-file";
import { useLiveSweep, type Sweep } from "@/app/_lib/use-live-sweep";
import { usePageTitle } from "@/app/_lib/use-page-title";
import { keyOf } from "@/lib/front/identity";
import type { Decision } from "@/lib/report/sweep";
import { ConnectionNotice } from "../ui/connection-notice";
import { Loaded } from "../ui/loaded";
import { Notice } from "../ui/notice";
import { Loading } from "../ui/placeholder";
import styles from "./report.module.css";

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
            <Report key={keyOf(sweep.decision)} sweep={sweep} decision={sweep.decision} asked={asked} />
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

/** Shows the very page that is exported. The server wrote it, and has escaped all text in it. */
function Report({ sweep, decision, asked }: { sweep: Sweep; decision: Decision; asked: string }): ReactNode {
  usePageTitle(`${decision.name}, report`);
  const query = new URLSearchParams(asked);
  query.set("format", "html");
  query.set("design", keyOf(decision));
  const address = `/api/download/sweeps/${encodeURIComponent(sweep.id)}/tree?${query}`;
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
          {error.message}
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
