"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import Link from "next/link";
import type { ReactNode } from "react";
import { useTRPC, useTRPCClient } from "@/app/_lib/trpc";
import { POLLED } from "@/app/_lib/use-revisions";
import { formatCount, formatFigure, formatMoment } from "@/lib/report/format";
import { Card } from "../ui/card";
import { Loaded } from "../ui/loaded";
import { Empty } from "../ui/placeholder";
import { PagedTable, usePaging } from "./paged-table";
import { RowActions } from "./row-actions";
import { SearchField } from "./search-field";

export function NetworkList(): ReactNode {
  const paging = usePaging(25);
  const client = useTRPCClient();
  const query = useQuery(
    useTRPC().network.list.queryOptions(paging.input, { ...POLLED, placeholderData: keepPreviousData }),
  );
  return (
    <Card title="Your networks" aside={<SearchField label="Search networks" paging={paging} />} flush>
      <Loaded query={query} what="the networks">
        {(networks) =>
          networks.length === 0 && paging.input.search ? (
            <Empty title="No network matches">Try fewer letters.</Empty>
          ) : networks.length === 0 && paging.trail.length === 0 ? (
            <Empty title="No networks yet">
              <p>
                Import one above, or <Link href="/">start with the example</Link>.
              </p>
            </Empty>
          ) : (
            <PagedTable
              items={networks}
              paging={paging}
              head={
                <>
                  <th>Network</th>
                  <th className="figure">Sites</th>
                  <th className="figure">Links</th>
                  <th className="figure">Sweeps</th>
                  <th className="figure">Imported</th>
                </>
              }
              cells={(network) => (
                <>
                  <td>
                    <Link href={`/networks/${network.id}`} prefetch={false}>
                      {network.name}
                    </Link>
                  </td>
                  <td className="figure" data-title="Sites">
                    {formatFigure(network.siteCount)}
                  </td>
                  <td className="figure" data-title="Links">
                    {formatFigure(network.linkCount)}
                  </td>
                  <td className="figure" data-title="Sweeps">
                    {formatFigure(network.sweepCount)}
                  </td>
                  <td className="figure hint">{formatMoment(network.createdAt)}</td>
                  <RowActions
                    name={network.name}
                    loss={
                      network.sweepCount > 0
                        ? `Its ${formatCount(network.sweepCount, "sweep")} and any pinned decisions go with it.`
                        : "It has no sweeps."
                    }
                    rename={(name) => client.network.rename.mutate({ id: network.id, name })}
                    remove={() => client.network.delete.mutate({ id: network.id })}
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
