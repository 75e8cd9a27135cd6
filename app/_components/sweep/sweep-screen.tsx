"use client";

import { useMemo, useRef, useState, type ReactNode } from "react";
import { isActive } from "@/app/_lib/sweep-status";
import { useLiveSweep, type Sweep } from "@/app/_lib/use-live-sweep";
import { useNetworkContent, type StoredNetwork } from "@/app/_lib/use-network";
import { viewsFor } from "@/app/_questions/registry";
import { kneeOf } from "@/lib/front/knee";
import { isMeasurable } from "@/lib/options/combinations";
import { decidedPoint } from "@/lib/report/decision";
import { groupsOf } from "@/lib/report/groups";
import { describeSites } from "@/lib/report/wording";
import type { MeasuredTree } from "@/lib/whatif/measure";
import { useWindow } from "../front/use-window";
import { Card } from "../ui/card";
import { ConnectionNotice } from "../ui/connection-notice";
import { Loaded } from "../ui/loaded";
import { Notes } from "../ui/notes";
import { TodayCard } from "../whatif/today-card";
import { Assumptions, isAssumption } from "./assumptions";
import { DecisionBanner } from "./decision-banner";
import { Downloads } from "./downloads";
import { FrontPanel } from "./front-panel";
import { StatusNotice } from "./status-notice";
import { SweepHeader } from "./sweep-header";
import styles from "./sweep.module.css";
import { TreePanel } from "./tree-panel";
import { useChoice } from "./use-choice";
import { useSetting } from "./use-setting";

export function SweepScreen({ id }: { id: string }): ReactNode {
  const { query, trouble } = useLiveSweep(id);
  return (
    <div className="stack">
      <ConnectionNotice trouble={trouble} />
      <Loaded query={query} what="the sweep">
        {(sweep) => <WithNetwork key={sweep.id} sweep={sweep} />}
      </Loaded>
    </div>
  );
}

function WithNetwork({ sweep }: { sweep: Sweep }): ReactNode {
  return (
    <Loaded query={useNetworkContent(sweep.networkId)} what="the network">
      {(network) => <SweepView sweep={sweep} network={network} />}
    </Loaded>
  );
}

function SweepView({ sweep, network }: { sweep: Sweep; network: StoredNetwork }): ReactNode {
  const { points, decision } = sweep;
  const setting = useSetting(network, sweep);
  const knee = useMemo(() => kneeOf(points, setting.axes), [points, setting.axes]);
  const decided = useMemo(() => decidedPoint(sweep), [sweep]);
  const choice = useChoice(points, setting.axes, decided, knee ?? points.at(-1));
  const { swept } = setting.axes;
  const zoom = useWindow(
    points.length,
    points.findLastIndex((point) => point[swept] <= (choice.chosen?.[swept] ?? -1)),
  );
  const chart = useRef<HTMLDivElement>(null);
  const { Actions } = viewsFor(setting.problem.question);
  const notes = sweep.notes.filter((note) => points.length === 0 || !isAssumption(note));
  const { units } = setting;
  const [today, setToday] = useState<MeasuredTree>();

  return (
    <>
      <SweepHeader sweep={sweep} sites={describeSites(setting)}>
        {Actions && <Actions sweep={sweep} setting={setting} />}
        {points.length > 0 && (
          <Downloads sweep={sweep} setting={setting} chosen={choice.chosen} chart={chart} zoom={zoom} />
        )}
      </SweepHeader>
      <StatusNotice sweep={sweep} />
      {decision && decided && (
        <DecisionBanner sweep={sweep} decision={decision} point={decided} units={units} choice={choice} />
      )}
      <div className={styles.columns}>
        {(points.length > 0 || isActive(sweep.status)) && (
          <FrontPanel
            groups={groupsOf(sweep.points, setting)}
            sweep={sweep}
            axes={setting.axes}
            choice={choice}
            units={units}
            today={today}
            knee={knee}
            zoom={zoom}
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
