import { useMemo, type ReactNode } from "react";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import { useUrlState } from "@/app/_lib/use-url-state";
import { viewsFor } from "@/app/_questions/registry";
import type { Point } from "@/lib/front/result";
import { fromUnits } from "@/lib/model/units";
import { betterThan } from "@/lib/report/decision";
import { loadWidthsOf } from "@/lib/report/drawing/load-widths";
import { formatFigure } from "@/lib/report/format";
import type { Table } from "@/lib/report/insight";
import { hasPromises, viewsOf } from "@/lib/report/insights";
import { loadFacts } from "@/lib/report/loads";
import { promiseFacts, promises } from "@/lib/report/promises";
import type { Setting } from "@/lib/report/setting";
import { say, withUnit } from "@/lib/report/units";
import { NetworkMap } from "../map/network-map";
import { Card } from "../ui/card";
import { InsightTable } from "./insight-table";
import { PinButton } from "./pin-button";
import { shadesOf } from "./shades";
import styles from "./sweep.module.css";
import { TreeFigures } from "./tree-figures";
import { useOutlooks } from "./use-outlook";

/** The chosen tree on the map, seen in one of several ways; with no tree chosen, the bare network. */
export function TreePanel(props: { sweep: Sweep; setting: Setting; chosen: Point | undefined }): ReactNode {
  const { sweep, setting, chosen } = props;
  const { network, problem, rolesIn, units } = setting;
  const { roots, terminals, targets } = useMemo(() => rolesIn(chosen), [rolesIn, chosen]);
  const [viewName, setView] = useUrlState("view");
  const [item, setItem] = useUrlState("item");
  const [colour, setColour] = useUrlState("colour");
  const isBeaten = chosen !== undefined && betterThan(chosen, sweep) !== undefined;
  const outlooks = useOutlooks(sweep, setting, chosen);
  const views = [...useMemo(() => viewsOf(setting, isBeaten), [setting, isBeaten]), ...outlooks];
  const view = views.find(({ name }) => name === viewName) ?? views[0]!;
  const insightOf = view.insight;
  const insight = useMemo(
    () => chosen && insightOf({ sweep, setting, tree: chosen, item }),
    [insightOf, sweep, setting, chosen, item],
  );
  const shown = insight?.marks.tree ?? chosen?.links;
  const isShaded = colour === "delay" && roots.length > 0 && shown === chosen?.links;
  const shades = useMemo(
    () => (chosen && isShaded ? shadesOf(setting, chosen) : undefined),
    [setting, chosen, isShaded],
  );
  const loads = useMemo(
    () => (shown && shown === chosen?.links ? loadWidthsOf(shown) : undefined),
    [shown, chosen],
  );

  const promised = useMemo(
    () => (chosen && hasPromises(problem) ? promises({ sweep, setting, tree: chosen }) : undefined),
    [sweep, setting, problem, chosen],
  );

  function show(next: string, id?: string): void {
    setView(next === views[0]!.name ? undefined : next);
    setItem(id);
  }

  function pick(kind: "site" | "link", id: string): void {
    if (
      !chosen?.links.some((link) => (kind === "link" ? link.id === id : link.from === id || link.to === id))
    )
      return;
    const own = viewsFor(problem.question).onMapClick?.({ kind, id }, { view: view.name, item }, setting);
    if (own) show(own.view, own.item);
    else if (kind === "link") show(view.name === "loads" ? "loads" : "failures", id);
    else if (targets.includes(id)) show("delays", id);
  }

  const factsOf = (id: string): [string, string][] => [
    ...loadFacts(chosen?.links.find((link) => link.id === id)),
    ...(["cost", "delay"] as const).map((quantity): [string, string] => [
      withUnit(
        quantity === "cost"
          ? setting.paysForLoad
            ? "Route cost"
            : "Cost in the sweep"
          : "Delay in the sweep",
        units[quantity],
      ),
      formatFigure(
        fromUnits(problem.instance[quantity][setting.positionOf(id)]!, problem.decimals[quantity]),
      ),
    ]),
  ];
  const table = (content: Table | undefined, onPick?: (id: string) => void): ReactNode =>
    content &&
    content.rows.length > 0 && (
      <div tabIndex={0} role="group" aria-label={`Table by ${content.columns[0]!.title.toLowerCase()}`}>
        <InsightTable key={view.name} insight={content} onPick={onPick} />
      </div>
    );

  const tools = chosen && (
    <div className="row" role="group" aria-label="What the map and the table show">
      {views.map(({ name, label }) => (
        <button
          key={name}
          type="button"
          className="button small"
          aria-pressed={name === view.name}
          onClick={() => show(name)}
        >
          {label}
        </button>
      ))}
    </div>
  );
  return (
    <Card
      title={chosen ? say(units)`Chosen tree` : "Network"}
      aside={
        chosen && (
          <div className="row">
            {roots.length > 0 && (
              <label className="hint">
                <input
                  type="checkbox"
                  defaultChecked={colour === "delay"}
                  onChange={({ target }) => setColour(target.checked ? "delay" : undefined)}
                />
                Colour by delay
              </label>
            )}
            <PinButton sweep={sweep} units={units} tree={chosen} label="Pin as the decision" primary />
          </div>
        )
      }
      flush
    >
      {chosen && <TreeFigures point={chosen} setting={setting} />}
      <NetworkMap
        network={network}
        root={roots}
        terminals={terminals}
        {...insight?.marks}
        tree={shown}
        shades={shades}
        loads={loads}
        labels={{
          terminal: setting.terminalNoun,
          tree: say(units)`In the tree`,
          certain: say(units)`In every tree`,
          ...insight?.marks.labels,
        }}
        factsOf={factsOf}
        siteFactsOf={promised && ((id) => promiseFacts(promised, id))}
        tools={tools}
        onSiteClick={(id) => pick("site", id)}
        onLinkClick={(id) => pick("link", id)}
      />
      {chosen && outlooks.find(({ name }) => name === view.name)?.controls}
      {insight && (
        <div className={styles.details} role="group" aria-label={view.label}>
          <p className={styles.lead}>
            {insight.lead} {insight.hint && <span className="hint">{insight.hint}</span>}
          </p>
          <div className={styles.tables}>
            {table(insight, setItem)}
            {table(insight.detail)}
          </div>
        </div>
      )}
    </Card>
  );
}
