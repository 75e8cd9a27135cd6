"use client";

import { useQuery } from "@tanstack/react-query";
import Link from "next/link";
import type { ReactNode } from "react";
import { describeRange, joinFacts } from "@/app/_lib/describe-request";
import { formatCount, formatFigure, formatMoment } from "@/app/_lib/format";
import { isActive } from "@/app/_lib/sweep-status";
import { useTRPC } from "@/app/_lib/trpc";
import type { SweepRequest } from "@/lib/problems/request";
import { StatusBadge } from "../sweep/status-badge";
import { Card } from "../ui/card";
import { Loaded } from "../ui/loaded";
import { Empty } from "../ui/placeholder";
import { PagedTable, usePaging } from "./paged-table";

const POLL_MILLISECONDS = 1500;

export function SweepList(props: { title: string; networkId?: string; pageSize?: number }): ReactNode {
  const paging = usePaging(props.pageSize ?? 25);
  const query = useQuery(
    useTRPC().sweep.list.queryOptions(
      { ...paging.input, networkId: props.networkId },
      {
        refetchInterval: ({ state }) =>
          state.data?.some(({ status }) => isActive(status)) ? POLL_MILLISECONDS : false,
      },
    ),
  );
  return (
    <Card title={props.title} flush>
      <Loaded query={query} what="the sweeps">
        {(sweeps) =>
          sweeps.length === 0 ? (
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
              cells={(sweep) => (
                <>
                  <td>
                    <Link href={`/sweeps/${sweep.id}`} prefetch={false}>
                      {sweep.networkName}
                    </Link>
                    <p className="hint">{describeRequest(sweep.request)}</p>
                  </td>
                  <td>
                    <StatusBadge status={sweep.status} />
                  </td>
                  <td className="figure">{formatFigure(sweep.pointCount)}</td>
                  <td className="figure hint">{formatMoment(sweep.createdAt)}</td>
                </>
              )}
            />
          )
        }
      </Loaded>
    </Card>
  );
}

function describeRequest(request: SweepRequest): string {
  const { root, terminals, cost, delay } = request;
  const facts = joinFacts(
    root !== undefined && `Root ${root}`,
    terminals === "all" ? "all sites" : terminals && formatCount(terminals.length, "terminal"),
    (cost ?? delay) && `${cost ?? "cost"} against ${delay ?? "delay"}`,
    describeRange(request),
  );
  return facts || "The file's root and terminals";
}
