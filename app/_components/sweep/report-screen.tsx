"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { useLiveSweep, type Sweep } from "@/app/_lib/use-live-sweep";
import { useNetwork } from "@/app/_lib/use-network";
import { Loaded } from "../ui/loaded";
import { Notice } from "../ui/notice";
import { Report } from "./report";
import styles from "./report.module.css";

export function ReportScreen({ id }: { id: string }): ReactNode {
  return (
    <div className={`stack ${styles.screen}`}>
      <div className={`row ${styles.tools}`}>
        <Link href={`/sweeps/${id}`} className="button">
          Back to the front
        </Link>
        <button type="button" className="button primary" onClick={() => print()}>
          Print or save as PDF
        </button>
      </div>
      <Loaded query={useLiveSweep(id).query} what="the sweep">
        {(sweep) => <WithNetwork sweep={sweep} />}
      </Loaded>
    </div>
  );
}

function WithNetwork({ sweep }: { sweep: Sweep }): ReactNode {
  const query = useNetwork(sweep.networkId);
  const { decision } = sweep;
  if (!decision) {
    return (
      <Notice tone="neutral" title="There is no decision to report yet">
        Go back to the front, choose a tree and pin it.
      </Notice>
    );
  }
  return (
    <Loaded query={query} what="the network">
      {(network) => <Report sweep={sweep} decision={decision} network={network} />}
    </Loaded>
  );
}
