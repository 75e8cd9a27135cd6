"use client";

import { useQuery } from "@tanstack/react-query";
import Link from "next/link";
import type { ReactNode } from "react";
import { formatFigure, formatMoment } from "@/app/_lib/format";
import { useTRPC } from "@/app/_lib/trpc";
import { Card } from "../ui/card";
import { Loaded } from "../ui/loaded";
import { Empty } from "../ui/placeholder";
import { PagedTable, usePaging } from "./paged-table";

export function NetworkList(): ReactNode {
  const paging = usePaging(25);
  const query = useQuery(useTRPC().network.list.queryOptions(paging.input));
  return (
    <Card title="Your networks" flush>
      <Loaded query={query} what="the networks">
        {(networks) =>
          networks.length === 0 ? (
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
                  <td className="figure">{formatFigure(network.siteCount)}</td>
                  <td className="figure">{formatFigure(network.linkCount)}</td>
                  <td className="figure">{formatFigure(network.sweepCount)}</td>
                  <td className="figure hint">{formatMoment(network.createdAt)}</td>
                </>
              )}
            />
          )
        }
      </Loaded>
    </Card>
  );
}
