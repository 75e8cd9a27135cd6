"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import Link from "next/link";
import { useSearchParams } from "next/navigation";
import { Suspense, useState, type ReactNode } from "react";
import { tellApart } from "@/app/_lib/tell-apart";
import { useTRPC, useTRPCClient } from "@/app/_lib/trpc";
import { POLLED } from "@/app/_lib/use-revisions";
import { MOST_COMPARED } from "@/lib/front/comparison";
import { describeRequest, joinFacts } from "@/lib/report/describe-request";
import { formatCount, formatFigure, formatMoment } from "@/lib/report/format";
import { StatusBadge } from "../sweep/status-badge";
import { Card } from "../ui/card";
import { Loaded } from "../ui/loaded";
import { Empty } from "../ui/placeholder";
import styles from "./library.module.css";
import { PagedTable, usePaging } from "./paged-table";
import { RowActions } from "./row-actions";
import { SearchField } from "./search-field";

interface Props {
  title: string;
  networkId?: string;
  pageSize?: number;
}

export function SweepList(props: Props): ReactNode {
  return (
    <Suspense>
      <Sweeps {...props} />
    </Suspense>
  );
}

function Sweeps(props: Props): ReactNode {
  const [ticked, setTicked] = useState(useSearchParams().get("compare")?.split(",").filter(Boolean) ?? []);
  const untick = (id: string): void => setTicked((ids) => ids.filter((other) => other !== id));
  const paging = usePaging(props.pageSize ?? 25);
  const client = useTRPCClient();
  const query = useQuery(
    useTRPC().sweep.list.queryOptions(
      { ...paging.input, networkId: props.networkId },
      { ...POLLED, placeholderData: keepPreviousData },
    ),
  );
  const listed = query.data ?? [];
  const facts = listed.map(({ name, networkName, request }) =>
    joinFacts(Boolean(name) && networkName, describeRequest(request)),
  );
  const marks = tellApart(
    listed,
    listed.map(({ name, networkName }, at) => `${name ?? networkName} ${facts[at]}`),
  );
  return (
    <Card
      title={props.title}
      aside={
        <div className="row">
          {ticked.length > 1 ? (
            <Link href={`/compare?sweeps=${ticked.join(",")}`} prefetch={false} className="button primary">
              Compare {ticked.length} sweeps
            </Link>
          ) : (
            <span className="hint">Tick 2 to {MOST_COMPARED} to compare</span>
          )}
          <SearchField label="Search sweeps" paging={paging} />
        </div>
      }
      flush
    >
      <Loaded query={query} what="the sweeps">
        {(sweeps) =>
          sweeps.length === 0 && paging.input.search ? (
            <Empty title="No sweep matches">Try fewer letters.</Empty>
          ) : sweeps.length === 0 && paging.trail.length === 0 ? (
            <Empty title="No sweeps yet">Every sweep is kept here, with all its trees.</Empty>
          ) : (
            <PagedTable
              items={sweeps}
              paging={paging}
              head={
                <>
                  <th>Sweep</th>
                  <th>Status</th>
                  <th className="figure">Trees</th>
                  <th className="figure">Started</th>
                </>
              }
              cells={(sweep, at) => (
                <>
                  <td>
                    <div className={styles.named}>
                      <input
                        type="checkbox"
                        className={styles.tick}
                        aria-label={`Compare ${sweep.name ?? sweep.networkName}`}
                        aria-describedby={`facts-${sweep.id}`}
                        checked={ticked.includes(sweep.id)}
                        disabled={ticked.length >= MOST_COMPARED && !ticked.includes(sweep.id)}
                        onChange={({ target }) =>
                          target.checked ? setTicked([...ticked, sweep.id]) : untick(sweep.id)
                        }
                      />
                      <div>
                        <Link href={`/sweeps/${sweep.id}`} prefetch={false}>
                          {sweep.name ?? sweep.networkName}
                        </Link>
                        <p className="hint" id={`facts-${sweep.id}`}>
                          {joinFacts(facts[at], marks[at])}
                        </p>
                      </div>
                    </div>
                  </td>
                  <td>
                    <StatusBadge status={sweep.status} />
                  </td>
                  <td className="figure" data-title="Trees">
                    {formatFigure(sweep.pointCount)}
                  </td>
                  <td className="figure hint">{formatMoment(sweep.createdAt)}</td>
                  <RowActions
                    name={sweep.name ?? sweep.networkName}
                    loss={`Its ${formatCount(sweep.pointCount, "tree")} and any pinned decision go with it. The network stays.`}
                    rename={(name) => client.sweep.rename.mutate({ id: sweep.id, name })}
                    remove={() => client.sweep.delete.mutate({ id: sweep.id }).then(() => untick(sweep.id))}
                  />
                </>
              )}
            />
          )
        }
      </Loaded>
    </Card>
  );
}
