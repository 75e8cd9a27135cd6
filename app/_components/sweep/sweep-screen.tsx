"use client";

import { useMemo, useRef, useState, type ReactNode } from "react";
import { isActive } from "@/app/_lib/sweep-status";
import { useLiveSweep, type Sweep } from "@/app/_lib/use-live-sweep";
import { useNetwork, type StoredNetwork } from "@/app/_lib/use-network";
import { viewsFor } from "@/app/_questions/registry";
import { kneeOf } from "@/lib/front/knee";
import { isMeasurable } from "@/lib/options/combinations";
import type { MeasuredTree } from "@/lib/whatif/measure";
import { Card } from "../ui/card";
import { Loaded } from "../ui/loaded";
import { Notes } from "../ui/notes";
import { Notice } from "../ui/notice";
import { TodayCard } from "../whatif/today-card";
import { Assumptions, isAssumption } from "./assumptions";
import { decidedPoint } from "./decision";
import { DecisionBanner } from "./decision-banner";
import { Downloads } from "./downloads";
import { FrontPanel } from "./front-panel";
import { StatusNotice } from "./status-notice";
import { SweepHeader } from "./sweep-header";
import styles from "./sweep.module.css";
import { TreePanel } from "./tree-panel";
import { useChoice } from "./use-choice";
import { useSetting } from "./use-setting";
import { describeSites } from "./wording";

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
        {(sweep) => <WithNetwork key={sweep.id} sweep={sweep} />}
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

function SweepView({ sweep, network }: { sweep: Sweep; network: StoredNetwork }): ReactNode {
  const { points, decision } = sweep;
  const setting = useSetting(network, sweep);
  const knee = useMemo(() => kneeOf(points, setting.axes), [points, setting.axes]);
  const choice = useChoice(points, setting.axes, decidedPoint(sweep) ?? knee ?? points.at(-1));
  const chart = useRef<HTMLDivElement>(null);
  const { Actions } = viewsFor(setting.problem.question);
  const notes = sweep.notes.filter((note) => points.length === 0 || !isAssumption(note));
  const { units } = setting;
  const [today, setToday] = useState<MeasuredTree>();

  return (
    <>
      <SweepHeader sweep={sweep} sites={describeSites(setting)}>
        {Actions && <Actions sweep={sweep} />}
        {points.length > 0 && (
          <Downloads sweep={sweep} setting={setting} chosen={choice.chosen} chart={chart} />
        )}
      </SweepHeader>
      <StatusNotice sweep={sweep} />
      {decision && <DecisionBanner sweep={sweep} decision={decision} choice={choice} />}
      <div className={styles.columns}>
        {(points.length > 0 || isActive(sweep.status)) && (
          <FrontPanel
            sweep={sweep}
            axes={setting.axes}
            choice={choice}
            units={units}
            today={today}
            knee={knee}
            frame={chart}
          >
            <Assumptions sweep={sweep} network={network} />
          </FrontPanel>
        )}
        <TreePanel sweep={sweep} setting={setting} chosen={choice.chosen} />
      </div>
      {points.length > 0 && isMeasurable(sweep.request) && (
        <TodayCard
          sweep={sweep}
          network={network}
          units={units}
          onChoose={choice.choose}
          onMeasure={setToday}
        />
      )}
      {notes.length > 0 && (
        <Card title="Notes">
          <Notes notes={notes} />
        </Card>
      )}
    </>
  );
}
