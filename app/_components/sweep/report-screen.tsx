"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { useLiveSweep, type Sweep } from "@/app/_lib/use-live-sweep";
import { useNetworkContent, type StoredNetwork } from "@/app/_lib/use-network";
import { usePlaces } from "../map/use-places";
import { ConnectionNotice } from "../ui/connection-notice";
import { Loaded } from "../ui/loaded";
import { Notice } from "../ui/notice";
import { Loading } from "../ui/placeholder";
import { Report } from "./report";
import styles from "./report.module.css";

export function ReportScreen({ id }: { id: string }): ReactNode {
  const { query, trouble } = useLiveSweep(id);
  return (
    <div className={styles.screen}>
      <Link href={`/sweeps/${id}`} className="button">
        Back to the front
      </Link>
      <ConnectionNotice trouble={trouble} />
      <Loaded query={query} what="the sweep">
        {(sweep) => <WithNetwork sweep={sweep} />}
      </Loaded>
    </div>
  );
}

function WithNetwork({ sweep }: { sweep: Sweep }): ReactNode {
  return (
    <Loaded query={useNetworkContent(sweep.networkId)} what="the network">
      {(network) => <WhenWhole sweep={sweep} network={network} />}
    </Loaded>
  );
}

/** A report with a part missing must not be printed, so none of it shows until its map can be drawn. */
function WhenWhole({ sweep, network }: { sweep: Sweep; network: StoredNetwork }): ReactNode {
  const { places } = usePlaces(network);
  if (!sweep.decision) {
    return (
      <Notice tone="neutral" title="There is no decision to report yet">
        Go back to the front, choose a tree and pin it.
      </Notice>
    );
  }
  if (!places) return <Loading>Laying out the sites…</Loading>;
  return (
    <>
      <button type="button" className="button primary" onClick={() => print()}>
        Print or save as PDF
      </button>
      <Report sweep={sweep} decision={sweep.decision} network={network} />
    </>
  );
}
