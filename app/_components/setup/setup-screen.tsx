"use client";

import { skipToken, useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { joinFacts } from "@/app/_lib/describe-request";
import { formatCount, formatMoment } from "@/app/_lib/format";
import { useTRPC } from "@/app/_lib/trpc";
import { useNetwork, type StoredNetwork } from "@/app/_lib/use-network";
import { useUrlState } from "@/app/_lib/use-url-state";
import type { SweepRequest } from "@/lib/options/request";
import { HowRead } from "../library/how-read";
import { SweepList } from "../library/sweep-list";
import { Card } from "../ui/card";
import { Loaded } from "../ui/loaded";
import { PageHeader } from "../ui/page-header";
import { WhatIfCard } from "../whatif/whatif-card";
import { startDraft, type Draft } from "./draft";
import { useLinkFigures } from "./link-figures";
import { SetupMap } from "./setup-map";
import styles from "./setup.module.css";
import { SweepForm } from "./sweep-form";

/** A network's page. With `?from=SWEEP` the form starts from that sweep's settings. */
export function SetupScreen({ networkId }: { networkId: string }): ReactNode {
  const [from] = useUrlState("from");
  const earlier = useQuery(useTRPC().sweep.get.queryOptions(from ? { id: from } : skipToken));
  return (
    <Loaded query={useNetwork(networkId)} what="the network">
      {(network) =>
        from ? (
          <Loaded query={earlier} what="the earlier sweep">
            {(sweep) => (
              <Setup
                key={from}
                network={network}
                earlier={sweep.networkId === networkId ? sweep : undefined}
              />
            )}
          </Loaded>
        ) : (
          <Setup network={network} />
        )
      }
    </Loaded>
  );
}

function Setup({
  network,
  earlier,
}: {
  network: StoredNetwork;
  earlier?: { id: string; request: SweepRequest };
}): ReactNode {
  const [draft, setDraft] = useState(() => startDraft(network, earlier?.request));
  const change = (changed: Partial<Draft>): void => setDraft({ ...draft, ...changed });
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
      <div className={styles.columns}>
        <Card title="Set up a sweep">
          <SweepForm
            network={network}
            parentId={earlier?.id}
            figures={figures}
            draft={draft}
            onChange={change}
          />
        </Card>

        <div className={styles.beside}>
          <SetupMap network={network} draft={draft} factsOf={figures.factsOf} onChange={change} />
        </div>
      </div>
      <WhatIfCard network={network} draft={draft} onChange={change} />
      <SweepList title="Sweeps of this network" networkId={network.id} pageSize={10} />
    </div>
  );
}
