import "ol/ol.css";
import type MapBrowserEvent from "ol/MapBrowserEvent";
import {
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from "react";
import type { Place, Places } from "@/lib/report/drawing/project";
import { formatCount } from "@/lib/report/format";
import { Attributes, type Pointed } from "./attributes";
import styles from "./map.module.css";
import { Plan } from "./plan";
import { sortByRole } from "./roles";
import type { Scene } from "./scene";
import { useLasso } from "./use-lasso";
import { useLayers } from "./use-layers";
import { useMap } from "./use-map";
import type { Layout } from "./use-places";

/** How near, in pixels, the pointer must come to a site or a link. */
const REACH = { site: 10, minorSite: 4, link: 7 };
const ZOOM_STEP = 1.6;
const PANS: Record<string, Place> = {
  ArrowLeft: [-80, 0],
  ArrowRight: [80, 0],
  ArrowUp: [0, 80],
  ArrowDown: [0, -80],
};
const ZOOMS: Record<string, number> = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP };

/** Plans outlive a page, as layouts do. */
const plans = new WeakMap<Places, Plan>();

export function Drawing(props: Scene & Layout & { places: Places; children: ReactNode }): ReactNode {
  const { network, places, onEarth, root, terminals, tree, onSiteClick, onLinkClick } = props;
  const stage = useRef<HTMLDivElement>(null);
  const plan = useMemo(
    () => plans.get(places) ?? plans.set(places, new Plan(network, places, onEarth)).get(places)!,
    [network, places, onEarth],
  );
  const roles = useMemo(() => sortByRole(root, terminals, tree), [root, terminals, tree]);
  const [hovered, setHovered] = useState<Pointed>({});
  const [clicked, setClicked] = useState<Pointed>({});
  const { map, sight, fit } = useMap(stage, plan);
  const lacksTiles = useLayers(map, { ...props, plan, roles, sight, pointedLink: hovered.link?.id });
  useLasso(map, plan, props.onLasso);

  /** What takes part in the design goes first, as in a crowd something else is always nearer. */
  function under(place: Place): Pointed {
    const pixel = map.getView().getResolution()!;
    const site = plan.siteNear(
      place,
      REACH.site * pixel,
      ({ id }) => tree !== undefined && roles.served.has(id),
    );
    const link = plan.linkNear(place, REACH.link * pixel, ({ id }) => roles.treeLinks.has(id));
    if (!site || (link && onLinkClick && !onSiteClick)) return { link };
    const [x, y] = places.get(site.id)!;
    const isOnIt =
      Math.hypot(x - place[0], y - place[1]) < REACH.minorSite * pixel &&
      roles.neighbours.has(site.id) &&
      !site.junction;
    return link && roles.treeLinks.has(link.id) && !roles.served.has(site.id) && !isOnIt
      ? { link }
      : { site };
  }

  const onPointer = useEffectEvent(({ type, dragging, coordinate }: MapBrowserEvent): void => {
    const { site, link } =
      dragging || map.getView().getAnimating() ? ({} as Pointed) : under(coordinate as Place);
    if (site !== hovered.site || link !== hovered.link) setHovered({ site, link });
    if (type !== "click") return;
    setClicked({ site, link });
    if (link) onLinkClick?.(link.id);
    if (site) onSiteClick?.(site.id);
  });
  useEffect(() => {
    const listen = (event: unknown): void => onPointer(event as MapBrowserEvent);
    map.on(["pointermove", "click"], listen);
    return () => map.un(["pointermove", "click"], listen);
  }, [map]);

  const zoomBy = (factor: number): void => map.getView().adjustResolution(1 / factor);
  function steer(event: KeyboardEvent): void {
    const [pan, factor] = [PANS[event.key], ZOOMS[event.key]];
    if (event.ctrlKey || event.metaKey || event.altKey || !(pan ?? factor)) return;
    event.preventDefault();
    event.stopPropagation();
    if (pan) map.getView().adjustCenter(pan.map((pixels) => pixels * map.getView().getResolution()!));
    if (factor) zoomBy(factor);
  }

  const isHovering =
    (hovered.site ?? hovered.link) !== undefined &&
    (hovered.site !== clicked.site || hovered.link !== clicked.link);
  return (
    <>
      <div className={styles.bar}>
        <Attributes
          {...props}
          pointed={isHovering ? hovered : clicked}
          onClose={isHovering ? undefined : () => setClicked({})}
        />
        <div className={styles.controls}>
          <button
            type="button"
            className="button small"
            aria-label="Zoom in"
            onClick={() => zoomBy(ZOOM_STEP)}
          >
            +
          </button>
          <button
            type="button"
            className="button small"
            aria-label="Zoom out"
            onClick={() => zoomBy(1 / ZOOM_STEP)}
          >
            −
          </button>
          <button type="button" className="button small" onClick={fit}>
            Fit
          </button>
          {props.children}
        </div>
      </div>
      <div className={styles.frame}>
        <div
          ref={stage}
          className={styles.stage}
          role="img"
          tabIndex={0}
          aria-label={`Map of ${formatCount(network.sites.length, "site")}${tree ? ` with a design of ${formatCount(tree.length, "link")}` : ""}`}
          data-cursor={props.onLasso ? "lasso" : (hovered.site ?? hovered.link) && "pointer"}
          onPointerLeave={() => setHovered({})}
          onKeyDown={steer}
        />
        {lacksTiles && (
          <p className={styles.fault} role="status">
            The map’s tiles could not be read.
          </p>
        )}
      </div>
    </>
  );
}
