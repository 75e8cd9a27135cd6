import type { ReactNode } from "react";
import { formatCount } from "@/app/_lib/format";
import { Legend, type LegendEntry } from "../ui/legend";
import { SiteMarks, type LinkLook, type SiteLook } from "./layers";
import styles from "./map.module.css";
import type { HighlightKind, Scene } from "./scene";

function site(label: string, look: SiteLook): LegendEntry {
  return { label, mark: <SiteMarks path="M0 0h0.001" look={look} /> };
}

function link(label: string, look: LinkLook): LegendEntry {
  return { label, mark: <path d="M-7 0H7" className={styles[look]} /> };
}

const HIGHLIGHTS: [HighlightKind, string][] = [
  ["critical", "Critical path"],
  ["certain", "In every tree"],
  ["added", "Added"],
  ["removed", "Removed"],
];

export function MapLegend({ scene, guessed }: { scene: Scene; guessed: number }): ReactNode {
  const { root, terminals, tree, highlight, markedSites = [], labels } = scene;
  const entries = [
    [root ?? []].flat().length > 0 && site("Root", "root"),
    terminals.length > 0 && site(labels?.terminal ?? "Terminal", "terminal"),
    ...(tree
      ? [
          site("Passed through", "relay"),
          link(labels?.tree ?? "In the tree", "treeLink"),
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
