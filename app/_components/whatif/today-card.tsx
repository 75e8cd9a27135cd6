import { useMutation } from "@tanstack/react-query";
import { useEffect, type ReactNode } from "react";
import { explain } from "@/app/_lib/request-error";
import { useTRPCClient } from "@/app/_lib/trpc";
import { readWithSidecars } from "@/app/_lib/upload";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import type { Point } from "@/lib/front/result";
import { linksNamed } from "@/lib/model/link-positions";
import type { Network } from "@/lib/model/network";
import { formatFigure } from "@/lib/report/format";
import { say, axisTitle, withUnit, type Units } from "@/lib/report/units";
import type { MeasuredTree } from "@/lib/whatif/measure";
import { splitPasted } from "@/lib/whatif/pasted";
import { FileField } from "../library/file-field";
import { PasteList } from "../setup/paste-list";
import { Card } from "../ui/card";
import { Notes } from "../ui/notes";
import { Notice } from "../ui/notice";
import styles from "./whatif.module.css";

const SHARE = new Intl.NumberFormat("en", { style: "percent", maximumSignificantDigits: 3 });

interface Props {
  sweep: Sweep;
  network: Network;
  units: Units;
  onChoose: (point: Point) => void;
  onMeasure: (today: MeasuredTree | undefined) => void;
}

/** How far the tree that a planner has today lies from the front. */
export function TodayCard(props: Props): ReactNode {
  const client = useTRPCClient();
  const measure = useMutation({
    mutationFn: async (given: { files: File[] } | { ids: string[] }) =>
      client.whatif.measure.mutate({
        id: props.sweep.id,
        tree: "ids" in given ? given.ids : await readWithSidecars(given.files),
      }),
  });
  const { onMeasure } = props;
  useEffect(() => onMeasure(measure.data), [onMeasure, measure.data]);
  const isLink = (item: string): boolean => linksNamed(props.network, item).length > 0;
  return (
    <Card title={say(props.units)`Today's tree`}>
      <div className={styles.halves}>
        <FileField
          label="File of today's links"
          hint="An exported tree, a layer of lines, or a table with from and to"
          multiple
          files={measure.variables && "files" in measure.variables ? measure.variables.files : []}
          onChange={(files) => (files.length > 0 ? measure.mutate({ files }) : measure.reset())}
        />
        <PasteList
          label="Or their ids"
          action="Hold against the front"
          onUse={(text) => measure.mutate({ ids: splitPasted(text, isLink) })}
        />
      </div>
      {measure.error && (
        <Notice tone="bad" title="The tree was not measured">
          {explain(measure.error)}
        </Notice>
      )}
      {measure.data && <Standing {...props} today={measure.data} />}
    </Card>
  );
}

function Standing({ sweep, units, today, onChoose }: Props & { today: MeasuredTree }): ReactNode {
  const cheaper = sweep.points.findLast(({ delay, cost }) => delay <= today.delay && cost < today.cost);
  const faster = sweep.points.find(({ delay, cost }) => cost <= today.cost && delay < today.delay);
  const onFront =
    sweep.status === "complete" &&
    sweep.points.some(({ delay, cost }) => delay === today.delay && cost === today.cost);
  const rival = (point: Point | undefined, figure: "cost" | "delay", words: string): ReactNode =>
    point && (
      <li>
        <span>
          <strong>
            {SHARE.format(1 - point[figure] / today[figure])} {words}:
          </strong>{" "}
          delay {formatFigure(point.delay)}, cost {formatFigure(point.cost)}
        </span>
        <button
          type="button"
          className="button small"
          aria-label={`Show the tree that is ${words}`}
          onClick={() => onChoose(point)}
        >
          Show
        </button>
      </li>
    );
  return (
    <div className="stack" aria-live="polite">
      <p>
        {axisTitle("delay", units)} today: <strong>{formatFigure(today.delay)}</strong>.{" "}
        {withUnit("Cost", units.cost)} today: <strong>{formatFigure(today.cost)}</strong>.{" "}
        {!cheaper &&
          !faster &&
          (onFront ? "It lies on the front." : say(units)`No tree of this sweep beats it.`)}
      </p>
      <ul className={styles.changes}>
        {rival(cheaper, "cost", "cheaper and no slower")}
        {rival(faster, "delay", "faster and no dearer")}
      </ul>
      {today.notes.length > 0 && <Notes notes={today.notes} />}
    </div>
  );
}
