import { useQuery } from "@tanstack/react-query";
import type Feature from "ol/Feature";
import type OlMap from "ol/Map";
import type BaseLayer from "ol/layer/Base";
import VectorLayer from "ol/layer/Vector";
import VectorSource from "ol/source/Vector";
import { useId, useLayoutEffect, useMemo } from "react";
import { siteLabels } from "@/lib/report/site-label";
import { backdropLayer } from "./layers/backdrop";
import { crowdingOf, designFeatures, lineFeature } from "./layers/design";
import { landLayers } from "./layers/land";
import { nameFeatures } from "./layers/names";
import { tileLayer } from "./layers/tiles";
import { LINE_LOOKS } from "./looks";
import type { Plan } from "./plan";
import type { Roles } from "./roles";
import type { Scene } from "./scene";
import { useBasemap } from "./use-basemap";
import type { Sight } from "./use-map";
import { usePalette } from "./use-palette";

interface Drawn extends Scene {
  plan: Plan;
  roles: Roles;
  guessed: string[];
  sight?: Sight;
  pointedLink?: string;
}

/** Draws a scene. Each layer is made anew only when what it shows changes. Returns whether the tiles have failed. */
export function useLayers(map: OlMap, drawn: Drawn): boolean {
  const { plan, roles, guessed, sight, pointedLink, tree, highlight, markedSites, colours, shades, loads } =
    drawn;
  const palette = usePalette();
  const basemap = useBasemap();
  const tiles = useQuery({
    // A layer belongs to one map, and has the colours of one scheme.
    queryKey: ["tiles", useId(), palette("--text")],
    queryFn: () => tileLayer(basemap!, palette),
    enabled: plan.onEarth && Boolean(basemap),
    staleTime: Infinity,
    gcTime: 0,
    structuralSharing: false,
  });
  const showsLand = plan.onEarth && (basemap === null || tiles.isError);
  useShown(
    map,
    useMemo(
      () => (showsLand ? landLayers(palette) : tiles.data ? [tiles.data] : []),
      [showsLand, tiles.data, palette],
    ),
  );

  const look = tree ? "idleLink" : "candidateLink";
  useShown(
    map,
    useMemo(() => [backdropLayer(plan, look, palette)], [plan, look, palette]),
  );

  const inView = useMemo(() => (sight ? plan.sitesIn(sight.extent) : []), [plan, sight]);
  const design = useMemo(() => {
    if (!sight) return [];
    const features = designFeatures(
      plan,
      { highlight, markedSites, colours, shades, loads },
      roles,
      guessed,
      crowdingOf(plan, roles, sight.extent),
      palette,
    );
    const critical = new Set(highlight?.critical);
    // The far end of the critical path, and a site that is marked alone.
    const leading = [
      ...(tree ?? [])
        .filter(({ id, to }) => critical.has(id) && roles.neighbours.get(to)?.length === 1)
        .map(({ to }) => to),
      ...(markedSites?.length === 1 ? markedSites : []),
    ];
    return [
      ...features,
      ...nameFeatures(plan, siteLabels(plan.network.sites), roles, leading, inView, sight, palette),
    ];
  }, [plan, roles, guessed, sight, inView, tree, highlight, markedSites, colours, shades, loads, palette]);
  useFeatures(map, design, 3);

  const pointed = useMemo(
    () =>
      pointedLink === undefined
        ? []
        : [lineFeature(plan, "pointedLink", [pointedLink], LINE_LOOKS.pointedLink, palette)],
    [plan, pointedLink, palette],
  );
  useFeatures(map, pointed, 2);
  // A page that is being printed gets no further frame.
  useLayoutEffect(() => void (matchMedia("print").matches && map.renderSync()), [map, palette]);
  return tiles.isError;
}

function useFeatures(map: OlMap, features: Feature[], zIndex: number): void {
  const layers = useMemo(() => [new VectorLayer({ zIndex, className: `layer-${zIndex}` })], [zIndex]);
  useShown(map, layers);
  useLayoutEffect(
    () => layers[0]!.setSource(new VectorSource({ features, wrapX: false, useSpatialIndex: false })),
    [layers, features],
  );
}

function useShown(map: OlMap, layers: BaseLayer[]): void {
  useLayoutEffect(() => {
    for (const layer of layers) map.addLayer(layer);
    return () => layers.forEach((layer) => map.removeLayer(layer));
  }, [map, layers]);
}
