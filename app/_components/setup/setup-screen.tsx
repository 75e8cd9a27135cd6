"use client";

import { skipToken, useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { joinFacts } from "@/app/_lib/describe-request";
import { formatCount, formatMoment } from "@/app/_lib/format";
import { useTRPC } from "@/app/_lib/trpc";
import { useNetwork, type StoredNetwork } from "@/app/_lib/use-network";
import { useUrlState } from "@/app/_lib/use-url-state";
import type { SweepRequest } from "@/lib/problems/request";
import { SweepList } from "../library/sweep-list";
import { NetworkMap } from "../map/network-map";
import { Card } from "../ui/card";
import { Loaded } from "../ui/loaded";
import { Notes } from "../ui/notes";
import { PageHeader } from "../ui/page-header";
import { startDraft, type Draft } from "./draft";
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
                earlier={sweep.networkId === networkId ? sweep.request : undefined}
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

function Setup({ network, earlier }: { network: StoredNetwork; earlier?: SweepRequest }): ReactNode {
  const [draft, setDraft] = useState(() => startDraft(network, earlier));
  const change = (changed: Partial<Draft>): void => setDraft({ ...draft, ...changed });

  function pick(id: string): void {
    const { root, terminals } = draft;
    if (!root) change({ root: id });
    else if (id !== root)
      change({
        terminals: terminals.includes(id) ? terminals.filter((other) => other !== id) : [...terminals, id],
      });
  }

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
      <div className={styles.columns}>
        <Card title="Set up a sweep">
          <SweepForm network={network} draft={draft} onChange={change} />
        </Card>

        <Card
          title="Network"
          aside={
            <span className="hint">
              Click a site to {draft.root ? "add or remove it as a terminal" : "make it the root"}
            </span>
          }
          flush
        >
          <NetworkMap
            network={network}
            root={draft.root || undefined}
            terminals={draft.terminals}
            onSiteClick={pick}
          />
        </Card>
      </div>
      {network.notes.length > 0 && (
        <Card title="How the file was read">
          <Notes notes={network.notes} />
        </Card>
      )}
      <SweepList title="Sweeps of this network" networkId={network.id} pageSize={10} />
    </div>
  );
}
