import { useMemo, useState, type ReactNode } from "react";
import { siteOptions } from "@/app/_lib/site-options";
import { takes } from "@/lib/questions/kind";
import { formatCount } from "@/lib/report/format";
import { NetworkMap } from "../map/network-map";
import type { Scene } from "../map/scene";
import { Card } from "../ui/card";
import { LINK_RULES, marked, withRule } from "../whatif/rules";
import { rootsOf, servedSites, tickedSites, withRoot, type DraftProps } from "./draft";

const TOOLS = {
  terminal: "Sites: serve them or not",
  root: "Site: make it the root",
  candidate: "Sites: try them as the root",
  exclude: "Sites: exclude them",
  forbid: "Links: forbid them",
  require: "Links: require them",
  built: "Links: already built",
};
type Tool = keyof typeof TOOLS;

const SITE_LISTS = { terminal: "terminals", candidate: "candidates", exclude: "exclude" } as const;
const LABELS = { removed: "Forbidden", added: "Required", certain: "Already built", marked: "Excluded" };

export function SetupMap({
  network,
  draft,
  factsOf,
  onChange,
}: DraftProps & Pick<Scene, "factsOf">): ReactNode {
  const [chosen, setChosen] = useState<Tool>("terminal");
  const [hasLasso, setLasso] = useState(false);
  const [outcome, setOutcome] = useState("");
  const rooted = takes(draft.question, "root");
  const { choosesRoot } = draft.question;
  const hasTerminals = takes(draft.question, "terminals");
  const root = rooted ? draft.root : "";
  const tool =
    chosen === "terminal" && rooted && !hasLasso && !((root || draft.candidates.length > 0) && hasTerminals)
      ? "root"
      : chosen;
  const { exclude, forbid, require: required, built, candidates } = draft;
  const highlight = useMemo(
    () => ({ removed: forbid, added: required, certain: built }),
    [forbid, required, built],
  );
  const roots = useSteady([...(rooted ? candidates : choosesRoot ? draft.bestRoot : []), ...rootsOf(draft)]);
  const terminals = useSteady(hasTerminals ? servedSites(network, draft) : []);
  const rule = LINK_RULES.find((each) => each === tool);

  /** Turns all on, or off if they all are on already. */
  function toggle(ids: string[]): void {
    const key =
      rule ??
      (choosesRoot && tool === "candidate" ? "bestRoot" : SITE_LISTS[tool as keyof typeof SITE_LISTS]);
    const given = rule || tool === "candidate" ? ids : ids.filter((id) => !rootsOf(draft).includes(id));
    const list = key === "terminals" ? tickedSites(network, draft) : draft[key];
    const present = new Set(list);
    const on = !given.every((id) => present.has(id));
    onChange(rule ? withRule(draft, rule, given, on) : { [key]: marked(list, given, on) });
    setOutcome(`${formatCount(given.length, rule ? "link" : "site")} ${on ? "picked" : "released"}`);
  }

  function pickSite(id: string): void {
    if (tool !== "root") return toggle([id]);
    onChange(withRoot(draft, id));
    setChosen("terminal");
  }

  function pickArea({ sites, links }: { sites: string[]; links: string[] }): void {
    const minor = new Set(
      siteOptions(network).flatMap(({ value, minor }) => (minor && tool !== "exclude" ? value : [])),
    );
    toggle(rule ? links : sites.filter((id) => !minor.has(id)));
  }

  const takesArea = tool !== "root" && tool !== "candidate";
  const tools = (
    <>
      <select
        aria-label="What a click on the map does"
        value={tool}
        onChange={({ target }) => setChosen(target.value as Tool)}
      >
        {Object.entries(TOOLS).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      <button
        type="button"
        className="button small"
        aria-pressed={hasLasso}
        onClick={() => setLasso(!hasLasso)}
      >
        Lasso
      </button>
      <span className="hint" aria-live="polite">
        {outcome ||
          (hasLasso && takesArea
            ? "Draw a loop round them. The same loop again releases them."
            : "Click on the map.")}
      </span>
    </>
  );
  return (
    <Card title="Network" flush>
      <NetworkMap
        network={network}
        root={roots}
        terminals={terminals}
        highlight={highlight}
        markedSites={exclude}
        labels={LABELS}
        factsOf={factsOf}
        tools={tools}
        onSiteClick={rule ? undefined : pickSite}
        onLinkClick={rule && ((id) => toggle([id]))}
        onLasso={hasLasso && takesArea ? pickArea : undefined}
      />
    </Card>
  );
}

/** The same list for as long as it holds the same ids, so that typing elsewhere does not draw the map again. */
function useSteady(ids: string[]): string[] {
  const text = JSON.stringify(ids);
  return useMemo(() => JSON.parse(text) as string[], [text]);
}
