import type { ReactNode } from "react";
import { formatCount, formatFigure } from "@/lib/report/format";
import type { HighlightKind } from "@/lib/report/insight";
import { Legend, type LegendEntry } from "../ui/legend";
import { DELAY_COLOURS, LINE_LOOKS, markLook, type LineLook, type LineName, type MarkName } from "./looks";
import type { Scene } from "./scene";

const HIGHLIGHTS: [HighlightKind, string][] = [
  ["critical", "Critical path"],
  ["certain", "In every tree"],
  ["added", "Added"],
  ["removed", "Removed"],
  ["failed", "Fails"],
];

export function MapLegend({ scene, guessed }: { scene: Scene; guessed: number }): ReactNode {
  const { root, terminals, tree, highlight, markedSites = [], labels, colours = {}, shades, loads } = scene;
  function site(label: string, name: MarkName): LegendEntry {
    const { colour, rim = colour, radius, square } = markLook(name, colours);
    const size = Math.min(8, radius);
    const paint = { fill: `var(${colour})`, stroke: `var(${rim})`, strokeWidth: 1.5 };
    return {
      label,
      mark: <rect x={-size} y={-size} width={2 * size} height={2 * size} rx={square ? 0 : size} {...paint} />,
    };
  }
  function link(label: string, name: LineName, own = colours[name], ownWidth?: number): LegendEntry {
    const { colour, width, dash }: LineLook = LINE_LOOKS[name];
    return {
      label,
      mark: (
        <path
          d="M-7 0H7.2"
          stroke={`var(${own ?? colour})`}
          strokeWidth={ownWidth ?? width}
          strokeDasharray={dash?.join(" ")}
          strokeLinecap="round"
        />
      ),
    };
  }
  const full: LegendEntry = {
    label: "Full",
    mark: (
      <>
        {link("", "full", undefined, LINE_LOOKS.full.width + LINE_LOOKS.treeLink.width).mark}
        {link("", "treeLink").mark}
      </>
    ),
  };
  const entries = [
    [root ?? []].flat().length > 0 && site("Root", "root"),
    terminals.length > 0 && site(labels?.terminal ?? "Terminal", "terminal"),
    ...(tree
      ? [
          site("Passed through", "relay"),
          ...(shades?.map(({ label }, step) => link(label, "treeLink", DELAY_COLOURS[step])) ??
            (loads ? [] : [link(labels?.tree ?? "In the tree", "treeLink")])),
          ...(loads?.samples ?? []).map(({ load, width }) =>
            link(`Load ${formatFigure(load)}`, "treeLink", shades && "--text-soft", width),
          ),
          Boolean(loads?.full.length) && full,
          link("Not used", "idleLink"),
        ]
      : [
          site(terminals.length > 0 ? "Other site" : "Site", "idleSite"),
          link("Candidate link", "candidateLink"),
        ]),
    ...HIGHLIGHTS.map(
      ([kind, label]) => Boolean(highlight?.[kind]?.length) && link(labels?.[kind] ?? label, kind),
    ),
    markedSites.length > 0 && site(labels?.marked ?? "Marked", "marked"),
    guessed > 0 &&
      site(`${formatCount(guessed, "site")} without coordinates placed automatically`, "guessed"),
  ];
  return <Legend entries={entries.filter((entry) => entry !== false)} />;
}
