import type { ReactNode } from "react";
import { Legend, type LegendEntry } from "../ui/legend";
import { SiteMarks, type LinkLook, type SiteLook } from "./layers";
import styles from "./map.module.css";

function site(label: string, look: SiteLook): LegendEntry {
  return { label, mark: <SiteMarks path="M0 0h0.001" look={look} /> };
}

function link(label: string, look: LinkLook): LegendEntry {
  return { label, mark: <path d="M-7 0H7" className={styles[look]} /> };
}

const ROLES = [site("Root", "root"), site("Terminal", "terminal")];
const WITH_TREE = [
  ...ROLES,
  site("Passed through", "relay"),
  link("In the tree", "treeLink"),
  link("Not used", "idleLink"),
];
const WITHOUT_TREE = [...ROLES, site("Other site", "idleSite"), link("Candidate link", "candidateLink")];

export function MapLegend({ withTree }: { withTree: boolean }): ReactNode {
  return <Legend entries={withTree ? WITH_TREE : WITHOUT_TREE} />;
}
