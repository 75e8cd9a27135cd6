"use client";

import { useMemo, type ReactNode } from "react";
import { siteLabels } from "@/app/_lib/site-label";
import { isActive } from "@/app/_lib/sweep-status";
import { unitsOf } from "@/app/_lib/units";
import { useLiveSweep, type Sweep } from "@/app/_lib/use-live-sweep";
import { useNetwork } from "@/app/_lib/use-network";
import { chooseSites } from "@/lib/problems/rooted/sites";
import type { Network } from "@/lib/network/network";
import { NetworkMap } from "../map/network-map";
import { Card } from "../ui/card";
import { Loaded } from "../ui/loaded";
import { Notes } from "../ui/notes";
import { Notice } from "../ui/notice";
import { Downloads, isMappable } from "./downloads";
import { FrontPanel } from "./front-panel";
import { StatusNotice } from "./status-notice";
import { SweepHeader } from "./sweep-header";
import styles from "./sweep.module.css";
import { TreeFigures } from "./tree-figures";
import { useChoice } from "./use-choice";

export function SweepScreen({ id }: { id: string }): ReactNode {
  const { query, disconnected } = useLiveSweep(id);
  return (
    <div className="stack">
      {disconnected && (
        <Notice tone="caution" title="The connection to the server is lost">
          This page catches up by itself when the server is back.
        </Notice>
      )}
      <Loaded query={query} what="the sweep">
        {(sweep) => <WithNetwork sweep={sweep} />}
      </Loaded>
    </div>
  );
}

function WithNetwork({ sweep }: { sweep: Sweep }): ReactNode {
  return (
    <Loaded query={useNetwork(sweep.networkId)} what="the network">
      {(network) => <SweepView sweep={sweep} network={network} />}
    </Loaded>
  );
}

function SweepView({ sweep, network }: { sweep: Sweep; network: Network }): ReactNode {
  const { points, request } = sweep;
  const { chosen, choose } = useChoice(points);
  const { root, rootName, terminals, units } = useMemo(() => {
    const sites = chooseSites(network, request);
    const idOf = (position: number): string => network.sites[position]!.id;
    return {
      root: idOf(sites.root),
      rootName: siteLabels(network.sites).get(idOf(sites.root))!,
      terminals: sites.terminals.map(idOf),
      units: unitsOf(network, request),
    };
  }, [network, request]);

  return (
    <>
      <SweepHeader sweep={sweep} rootName={rootName} terminalCount={terminals.length} />
      <StatusNotice sweep={sweep} />
      <div className={styles.columns}>
        {(points.length > 0 || isActive(sweep.status)) && (
          <FrontPanel sweep={sweep} chosen={chosen} units={units} onChoose={choose} />
        )}
        <Card
          title={chosen ? "Chosen tree" : "Network"}
          aside={
            chosen ? (
              <Downloads sweepId={sweep.id} delay={chosen.delay} mappable={isMappable(network, chosen)} />
            ) : (
              points.length > 0 && (
                <span className="hint">No tree here is as fast as the address asks. Choose a point.</span>
              )
            )
          }
          flush
        >
          {chosen && <TreeFigures point={chosen} units={units} />}
          <NetworkMap network={network} root={root} terminals={terminals} tree={chosen?.links} />
        </Card>
      </div>
      {sweep.notes.length > 0 && (
        <Card title="Assumptions and notes">
          <Notes notes={sweep.notes} />
        </Card>
      )}
    </>
  );
}
