import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useMemo, type ReactNode, type RefObject } from "react";
import { saveAnswer, saveFile } from "@/app/_lib/save-file";
import { isActive } from "@/app/_lib/sweep-status";
import { useTRPC } from "@/app/_lib/trpc";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import {
  FORMAT_NAMES,
  FRONT_FORMATS,
  MAP_FORMATS,
  PAGE_FORMAT,
  TREE_FORMATS,
  type Format,
} from "@/lib/formats/writers/formats";
import { keyOf } from "@/lib/front/identity";
import type { Point } from "@/lib/front/result";
import type { Network } from "@/lib/model/network";
import type { Setting } from "@/lib/report/setting";
import { say } from "@/lib/report/units";
import { describeFront, titleOf } from "@/lib/report/wording";
import { chartAsSvg, svgAsPng } from "../front/chart-image";
import type { Window } from "../front/use-window";
import { Dialog } from "../ui/dialog";
import { Menu, type MenuGroup } from "../ui/menu";
import { useBudgets } from "./use-outlook";

/** Drawings have no place for a link's year. */
const DRAWINGS: string[] = ["dot", "svg"];

interface Props {
  sweep: Sweep;
  setting: Setting;
  chosen: Point | undefined;
  /** An element round the chart. */
  chart: RefObject<HTMLElement | null>;
  zoom: Window;
}

/** One menu for the chosen tree, the front and the chart. Each file holds what the page shows, or is refused. */
export function Downloads({ sweep, setting: { network, units }, chosen, chart, zoom }: Props): ReactNode {
  const { id, points, status, revision } = sweep;
  const [budgets] = useBudgets();
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const save = useMutation({
    mutationFn: (work: () => Promise<void>) => work(),
    onError: () => void queryClient.invalidateQueries(trpc.sweep.get.queryFilter({ id })),
  });
  const mappable = useMemo(() => !chosen || isMappable(network, chosen), [network, chosen]);

  const item = (noun: string, text: string, work: () => Promise<void>): MenuGroup["items"][number] => ({
    text,
    label: `Download ${noun} as ${text}`,
    action: () => save.mutate(work),
  });
  const file = (subject: string, format: Format, query: object) => () =>
    saveAnswer(
      `/api/download/sweeps/${encodeURIComponent(id)}/${subject}?${new URLSearchParams({ ...query, format })}`,
    );

  async function saveChart(format: string): Promise<void> {
    const part =
      zoom.end - zoom.start < points.length
        ? say(units)`Zoomed in on trees ${zoom.start + 1} to ${zoom.end}. The whole front has `
        : "";
    const caption = `${part}${describeFront(sweep)}. Filled points are proven${chosen ? "; the ringed one is chosen" : ""}.`;
    const svg = chartAsSvg(chart.current!.querySelector("svg.recharts-surface")!, titleOf(sweep), caption);
    saveFile(format === "PNG" ? await svgAsPng(svg) : svg, `${titleOf(sweep)} chart.${format.toLowerCase()}`);
  }

  const formats = ([...TREE_FORMATS, PAGE_FORMAT] as const).filter(
    (format) => mappable || !MAP_FORMATS.includes(format),
  );
  const byYear = chosen &&
    budgets && {
      title: "With each link’s year",
      items: formats
        .filter((format) => !DRAWINGS.includes(format))
        .map((format) =>
          item(
            "tree by year",
            FORMAT_NAMES[format],
            file("tree", format, { design: keyOf(chosen), budgets }),
          ),
        ),
    };
  const ofTree = chosen && {
    title: say(units)`The chosen tree`,
    hint: mappable ? undefined : "GeoJSON, GeoPackage and KML need every site’s latitude and longitude.",
    items: formats.map((format) =>
      item(say(units)`tree`, FORMAT_NAMES[format], file("tree", format, { design: keyOf(chosen) })),
    ),
  };
  const ofFront = {
    title: isActive(status) ? "The front so far" : "The front",
    // A running sweep is always a moment ahead of its page.
    items: ([...FRONT_FORMATS, PAGE_FORMAT] as const).map((format) =>
      item("front", FORMAT_NAMES[format], file("front", format, isActive(status) ? {} : { revision })),
    ),
  };
  const ofChart = {
    title: "The chart",
    items: ["SVG", "PNG"].map((format) => item("chart", format, () => saveChart(format))),
  };
  return (
    <>
      <Menu
        label="Download"
        groups={[ofTree, byYear, ofFront, ofChart].filter((group) => group !== undefined)}
      />
      {save.error && (
        <Dialog title="Nothing was downloaded" onClose={save.reset}>
          <p role="alert">{save.error.message}</p>
          <div className="row">
            <button type="button" className="button primary" onClick={save.reset}>
              Back to the sweep
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}

function isMappable({ coordinates, sites }: Network, { links }: Pick<Point, "links">): boolean {
  if (coordinates !== "degrees") return false;
  const unplaced = new Set(sites.filter((site) => !site.position).map(({ id }) => id));
  return links.every(({ from, to }) => !unplaced.has(from) && !unplaced.has(to));
}
