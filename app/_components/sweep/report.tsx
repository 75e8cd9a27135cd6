import { useMemo, type ReactNode } from "react";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import { usePageTitle } from "@/app/_lib/use-page-title";
import { commonLinks } from "@/lib/front/choice";
import type { Network } from "@/lib/model/network";
import { withoutAdvice } from "@/lib/options/named";
import { billOf } from "@/lib/questions/bill";
import { bill, describeUnitCost } from "@/lib/report/bill";
import { betterThan, decidedPoint, flagsOf } from "@/lib/report/decision";
import { joinFacts } from "@/lib/report/describe-request";
import { loadWidthsOf } from "@/lib/report/drawing/load-widths";
import { formatFigure, formatMoment } from "@/lib/report/format";
import type { Excerpt } from "@/lib/report/insight";
import { viewsOf } from "@/lib/report/insights";
import { readingFor } from "@/lib/report/questions/registry";
import type { Decision } from "@/lib/report/sweep";
import { say } from "@/lib/report/units";
import {
  describeBetter,
  describeCommon,
  describeFront,
  describeSites,
  describeTerms,
  titleOf,
} from "@/lib/report/wording";
import { FrontChart, FrontLegend } from "../front/front-chart";
import { NetworkMap } from "../map/network-map";
import { Notes } from "../ui/notes";
import { Notice } from "../ui/notice";
import { InsightTable } from "./insight-table";
import { Neighbours } from "./neighbours";
import styles from "./report.module.css";
import { TreeFigures } from "./tree-figures";
import { useSetting } from "./use-setting";

/** As many rows of each table as leave the report on one page. */
const ROWS = 5;

export function Report(props: { sweep: Sweep; decision: Decision; network: Network }): ReactNode {
  const { sweep, decision, network } = props;
  usePageTitle(`${decision.name}, report`);
  const setting = useSetting(network, sweep);
  const { axes, units } = setting;
  const { roots, terminals } = setting.rolesIn(decision);
  const point = decidedPoint(sweep)!;
  const better = betterThan(point, sweep);
  const subject = { sweep, setting, tree: point };
  const views = viewsOf(setting);
  const [paths, failures] = ["delays", "failures"].map((wanted) =>
    views.find(({ name }) => name === wanted)!,
  );
  const service = views[0] === failures ? paths! : views[0]!;
  const delays = paths!.insight(subject);
  const { appendix } = readingFor(setting.problem.question);
  const loads = useMemo(() => loadWidthsOf(decision.links), [decision.links]);
  const unitCost = describeUnitCost(billOf(setting.problem, point).lines, units);
  // On a small map, the critical path would hide the loads.
  const marks = loads ? {} : delays.marks;
  return (
    <article className={styles.sheet}>
      <header>
        <h1>{decision.name}</h1>
        <p className="hint">
          {joinFacts(
            titleOf(sweep),
            titleOf(sweep) !== sweep.networkName && sweep.networkName,
            describeSites(setting),
            describeTerms(sweep),
            `swept ${formatMoment(sweep.createdAt)}`,
          )}
        </p>
        {decision.note && <p className={styles.note}>{decision.note}</p>}
      </header>
      <div className={styles.box}>
        <TreeFigures point={point} setting={setting} />
        <Neighbours points={sweep.points} point={point} axes={axes} units={units} />
      </div>
      {better && <Notice tone="caution" title={describeBetter(better, units)} />}
      <div className={styles.pair}>
        <section className={styles.chart}>
          <h2>The front: {describeFront(sweep)}</h2>
          <FrontChart
            points={sweep.points}
            axes={axes}
            band={sweep.band}
            chosen={point}
            units={units}
            flags={flagsOf(sweep)}
            onChoose={() => {}}
          />
          <FrontLegend axes={axes} banded={sweep.gap > 0} />
        </section>
        <section className={`${styles.box} ${styles.map}`}>
          <NetworkMap
            network={network}
            root={roots}
            terminals={terminals}
            tree={decision.links}
            loads={loads}
            {...marks}
            labels={{ terminal: setting.terminalNoun, tree: say(units)`In the tree`, ...marks.labels }}
            still
          />
        </section>
        <FirstRows {...service.excerpt!(subject)} />
        <FirstRows {...failures!.excerpt!(subject)} />
      </div>
      <div className={styles.pair}>
        <section className={styles.bill}>
          <h2>Bill of quantities{setting.paysForLoad ? "" : " for the links"}</h2>
          <InsightTable insight={bill(subject)} most={Infinity} />
        </section>
        <section className={styles.remarks}>
          <h2>In brief</h2>
          {service !== paths && <p>{service.insight(subject).lead}</p>}
          {unitCost && <p>{unitCost}</p>}
          <p>{delays.lead}</p>
          {!better && <p>{describeCommon(sweep, commonLinks(sweep.points), setting)}</p>}
        </section>
      </div>
      {sweep.notes.length > 0 && (
        <section className={styles.notes}>
          <h2>Assumptions and notes</h2>
          <Notes notes={sweep.notes.map(withoutAdvice)} />
        </section>
      )}
      {appendix && (
        <section className={styles.appendix} tabIndex={0}>
          <h2>{appendix.label}</h2>
          <InsightTable insight={appendix.insight(subject)} most={Infinity} />
        </section>
      )}
    </article>
  );
}

function FirstRows({ title, columns, rows }: Excerpt): ReactNode {
  if (rows.length === 0) return null;
  return (
    <section>
      <h2>
        {title}{" "}
        {rows.length > ROWS && (
          <span className="hint">{`${formatFigure(rows.length)} in all, ${ROWS} shown`}</span>
        )}
      </h2>
      <InsightTable insight={{ columns, rows: rows.slice(0, ROWS) }} />
    </section>
  );
}
