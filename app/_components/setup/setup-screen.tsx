"use client";

import { skipToken, useQuery } from "@tanstack/react-query";
import { useMemo, type ReactNode } from "react";
import { isRefusal } from "@/app/_lib/request-error";
import { useTRPC } from "@/app/_lib/trpc";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import { useNetwork, type StoredNetwork } from "@/app/_lib/use-network";
import { useUrlState } from "@/app/_lib/use-url-state";
import { listOf, quote } from "@/lib/model/wording";
import { joinFacts } from "@/lib/report/describe-request";
import { formatCount, formatMoment } from "@/lib/report/format";
import { HowRead } from "../library/how-read";
import { SweepList } from "../library/sweep-list";
import { Card } from "../ui/card";
import { Loaded } from "../ui/loaded";
import { Notice } from "../ui/notice";
import { PageHeader } from "../ui/page-header";
import { WhatIfCard } from "../whatif/whatif-card";
import { lackedBy, startDraft } from "./draft";
import { useLinkFigures } from "./link-figures";
import { SetupMap } from "./setup-map";
import styles from "./setup.module.css";
import { SweepForm } from "./sweep-form";
import { useDraft } from "./use-draft";

/** A network's page. With `?from=SWEEP` the form starts from that sweep's settings. */
export function SetupScreen({ networkId }: { networkId: string }): ReactNode {
  const [from] = useUrlState("from");
  const earlier = useQuery(useTRPC().sweep.get.queryOptions(from ? { id: from } : skipToken));
  // The form outlives the sweep that it copies.
  const isGone = earlier.error !== null && isRefusal(earlier.error);
  return (
    <Loaded query={useNetwork(networkId)} what="the network">
      {(network) =>
        from && !earlier.data && !isGone ? (
          <Loaded query={earlier} what="the earlier sweep">
            {() => null}
          </Loaded>
        ) : (
          <Setup key={`${networkId} ${from}`} network={network} from={from} earlier={earlier.data} />
        )
      }
    </Loaded>
  );
}

function Setup({
  network,
  from,
  earlier,
}: {
  network: StoredNetwork;
  from?: string;
  earlier?: Sweep;
}): ReactNode {
  const [draft, onChange] = useDraft(`${network.id} ${from}`, () => startDraft(network, earlier?.request));
  const props = { network, draft, onChange };
  const figures = useLinkFigures(network, draft);

  return (
    <div className="stack">
      <PageHeader
        title={network.name}
        summary={joinFacts(
          formatCount(network.sites.length, "site"),
          formatCount(network.links.length, "candidate link"),
          `imported ${formatMoment(network.createdAt)}`,
        )}
      />
      <HowRead network={network} from={earlier?.id} />
      {from && <Origin network={network} earlier={earlier} />}
      <div className={styles.columns}>
        <Card title="Set up a sweep">
          <SweepForm {...props} parentId={earlier?.id} figures={figures} />
        </Card>
        <div className={styles.beside}>
          <SetupMap {...props} factsOf={figures.factsOf} />
        </div>
      </div>
      <WhatIfCard {...props} figures={figures} />
      <SweepList title="Sweeps of this network" networkId={network.id} pageSize={10} />
    </div>
  );
}

/** Says so where the form cannot hold all the settings of the sweep that it was to copy. */
function Origin({ network, earlier }: { network: StoredNetwork; earlier?: Sweep }): ReactNode {
  const isForeign = earlier && earlier.networkId !== network.id;
  const lacked = useMemo(
    () => (isForeign ? lackedBy(network, earlier.request) : []),
    [isForeign, network, earlier],
  );
  if (!earlier) {
    return (
      <Notice tone="caution" title="The sweep to copy no longer exists">
        Check the settings before you start.
      </Notice>
    );
  }
  return (
    isForeign && (
      <Notice tone="caution" title="These settings come from a sweep of another network">
        Check the sites and links on the map, since an id may stand for something else here.
        {lacked.length > 0 &&
          ` These are not in this network, and are left out: ${listOf(lacked.map(quote))}.`}
      </Notice>
    )
  );
}
