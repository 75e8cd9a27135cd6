import { useMemo, useRef, useState, type MouseEvent, type ReactNode } from "react";
import { formatCount } from "@/app/_lib/format";
import { siteLabels } from "@/app/_lib/site-label";
import type { TreeLink } from "@/lib/front/result";
import type { Network } from "@/lib/network/network";
import { linkCourses } from "./courses";
import { LinkLayer, SiteLayer } from "./layers";
import styles from "./map.module.css";
import type { Label } from "./place-labels";
import { fitPlaces, type Place, type Places, type Size } from "./project";
import { sortByRole } from "./roles";
import { SiteNames } from "./site-names";
import { useZoom } from "./use-zoom";

export interface Scene {
  network: Network;
  root: string | undefined;
  terminals: string[];
  tree?: TreeLink[];
  onSiteClick?: (id: string) => void;
}

const MARGIN = 36;
/** How near, in pixels, the pointer must come to a site. */
const REACH = 14;
/** With more sites than this in view, marks shrink and only the sites that take part are named. */
const CROWD = 120;

export function Drawing(props: Scene & { places: Places; size: Size }): ReactNode {
  const { network, root, terminals, tree, size, onSiteClick } = props;
  const svg = useRef<SVGSVGElement>(null);
  const { transform, zoomBy, reset } = useZoom(svg);
  const [hoveredId, setHoveredId] = useState<string>();
  const places = useMemo(() => fitPlaces(props.places, size, MARGIN), [props.places, size]);
  const courses = useMemo(() => linkCourses(network.links, places), [network, places]);
  const names = useMemo(() => siteLabels(network.sites), [network]);
  const roles = useMemo(() => sortByRole(network, root, terminals, tree), [network, root, terminals, tree]);

  const crowded = network.sites.length / transform.k ** 2 > CROWD;
  const onScreen = (id: string): Place => transform.apply(places.get(id)!);
  const labelOf = (id: string): Label => ({
    id,
    text: names.get(id)!,
    place: onScreen(id),
    linkedTo: roles.neighbours.get(id)?.map(onScreen),
  });
  const hovered = hoveredId === undefined ? undefined : labelOf(hoveredId);

  function siteUnder(event: MouseEvent<SVGSVGElement>): string | undefined {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    return nearestSite(
      places,
      transform.invert([event.clientX - left, event.clientY - top]),
      REACH / transform.k,
    );
  }

  return (
    <>
      <svg
        ref={svg}
        role="img"
        aria-label={`Map of ${formatCount(network.sites.length, "site")}${tree ? ` with a tree of ${formatCount(tree.length, "link")}` : ""}`}
        data-crowded={crowded}
        data-pointing={hovered !== undefined && onSiteClick !== undefined}
        onPointerMove={(event) => setHoveredId(siteUnder(event))}
        onPointerLeave={() => setHoveredId(undefined)}
        onClick={(event) => {
          const id = siteUnder(event);
          if (id !== undefined) onSiteClick?.(id);
        }}
      >
        <g transform={transform.toString()}>
          <LinkLayer courses={courses} links={network.links} look={tree ? "idleLink" : "candidateLink"} />
          <SiteLayer places={places} sites={roles.idle} look="idleSite" />
          {tree && <LinkLayer courses={courses} links={tree} look="treeLink" />}
          <SiteLayer places={places} sites={roles.relays} look="relay" />
          <SiteLayer places={places} sites={roles.terminals} look="terminal" />
          <SiteLayer places={places} sites={roles.roots} look="root" />
        </g>
        <SiteNames
          labels={[...roles.served, ...(crowded ? [] : [...roles.relays, ...roles.idle])].map(labelOf)}
          size={size}
          prominent={roles.served}
        />
      </svg>
      {hovered && (
        <span className={styles.tip} style={{ left: hovered.place[0], top: hovered.place[1] }}>
          {hovered.text}
        </span>
      )}
      <div className={styles.controls}>
        <button type="button" className="button small" aria-label="Zoom in" onClick={() => zoomBy(1.6)}>
          +
        </button>
        <button type="button" className="button small" aria-label="Zoom out" onClick={() => zoomBy(1 / 1.6)}>
          −
        </button>
        <button type="button" className="button small" onClick={reset}>
          Fit
        </button>
      </div>
    </>
  );
}

function nearestSite(places: Places, [x, y]: Place, reach: number): string | undefined {
  let nearest: string | undefined;
  for (const [id, place] of places) {
    const distance = Math.hypot(place[0] - x, place[1] - y);
    if (distance < reach) [nearest, reach] = [id, distance];
  }
  return nearest;
}
