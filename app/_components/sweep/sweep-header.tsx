import { useMutation, useQueryClient } from "@tanstack/react-query";
import Link from "next/link";
import type { ReactNode } from "react";
import { explain } from "@/app/_lib/request-error";
import { isActive, isResumable } from "@/app/_lib/sweep-status";
import { useTRPC, useTRPCClient } from "@/app/_lib/trpc";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import { usePageTitle } from "@/app/_lib/use-page-title";
import { joinFacts } from "@/lib/report/describe-request";
import { formatMoment, formatSeconds } from "@/lib/report/format";
import { describeTerms, titleOf } from "@/lib/report/wording";
import { Notice } from "../ui/notice";
import { PageHeader } from "../ui/page-header";
import { ManageSweep } from "./manage-sweep";
import { StatusBadge } from "./status-badge";

export function SweepHeader(props: { sweep: Sweep; sites: string; children?: ReactNode }): ReactNode {
  const { id, status, networkId, networkName, createdAt, stats } = props.sweep;
  usePageTitle(titleOf(props.sweep));
  const trpc = useTRPC();
  const client = useTRPCClient();
  const queryClient = useQueryClient();
  const steer = useMutation({
    mutationFn: (action: "cancel" | "resume") => client.sweep[action].mutate({ id }),
    onSuccess: () => queryClient.invalidateQueries(trpc.sweep.get.queryFilter({ id })),
  });
  const action = isActive(status) ? "cancel" : isResumable(status) ? "resume" : undefined;

  return (
    <>
      <PageHeader
        title={titleOf(props.sweep)}
        badge={
          <span role="status">
            <StatusBadge status={status} />
          </span>
        }
        summary={joinFacts(
          titleOf(props.sweep) !== networkName && networkName,
          props.sites,
          describeTerms(props.sweep),
          formatMoment(createdAt),
          stats.seconds > 0 && formatSeconds(stats.seconds),
        )}
        actions={
          <>
            {action && (
              <button
                type="button"
                className={action === "resume" ? "button primary" : "button"}
                aria-disabled={steer.isPending}
                onClick={() => steer.isPending || steer.mutate(action)}
              >
                {action === "resume" ? "Resume" : "Stop"}
              </button>
            )}
            {props.children}
            <Link href={`/networks/${networkId}?from=${id}`} className="button">
              Change set-up
            </Link>
            <ManageSweep sweep={props.sweep} />
          </>
        }
      />
      {steer.error && (
        <Notice
          tone="bad"
          title={`The sweep was not ${steer.variables === "resume" ? "resumed" : "stopped"}`}
        >
          {explain(steer.error)}
        </Notice>
      )}
    </>
  );
}
