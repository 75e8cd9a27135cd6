import type { ReactNode } from "react";
import { describeRange } from "@/app/_lib/describe-request";
import { formatCount } from "@/app/_lib/format";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import { formatGap } from "@/lib/front/band";
import { FrontChart, FrontLegend, type FrontProps } from "../front/front-chart";
import { FrontTable } from "../front/front-table";
import { Card } from "../ui/card";
import { Loading } from "../ui/placeholder";
import { Downloads } from "./downloads";

export function FrontPanel({ sweep, ...choice }: Omit<FrontProps, "points"> & { sweep: Sweep }): ReactNode {
  const { points, status } = sweep;
  if (points.length === 0) {
    return (
      <Card title="Cost against delay">
        <Loading>
          {status === "queued" ? "Waiting for a free solver…" : "Looking for the first tree…"}
        </Loading>
      </Card>
    );
  }
  return (
    <div className="stack">
      <Card title="Cost against delay" aside={<FrontLegend banded={sweep.gap > 0} />} flush>
        <FrontChart points={points} band={sweep.band} {...choice} />
      </Card>
      <Card title={summarise(sweep)} aside={<Downloads sweepId={sweep.id} />} flush>
        <FrontTable points={points} {...choice} />
      </Card>
    </div>
  );
}

function summarise({ points, status, request, gap }: Sweep): string {
  const trees = formatCount(points.length, "tree");
  if (status !== "complete")
    return `${trees} so far, ${points.filter((point) => point.proven).length} proven, widest gap ${formatGap(gap)}`;
  const proven = `${trees}, ${points.length > 1 ? "all " : ""}proven`;
  if (request.at !== undefined) return proven;
  return `${proven}, none missing${describeRange(request) && " in this range"}`;
}
