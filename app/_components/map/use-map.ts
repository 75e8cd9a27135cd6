import OlMap from "ol/Map";
import View from "ol/View";
import ScaleLine from "ol/control/ScaleLine";
import { platformModifierKey } from "ol/events/condition";
import { buffer, getHeight, getWidth, isEmpty, type Extent } from "ol/extent";
import { DragPan, MouseWheelZoom, PinchZoom } from "ol/interaction";
import { useLayoutEffect, useMemo, useState, type RefObject } from "react";
import type { Size } from "@/lib/report/drawing/project";
import type { Plan } from "./plan";

/** What the map shows, as of its last rest. */
export interface Sight {
  extent: Extent;
  resolution: number;
  size: Size;
}

/** Top, right, bottom and left, in pixels. The scale bar stands at the bottom. */
const MARGINS = [24, 32, 42, 32];
const MOST_ZOOM = 2 ** 18;

/** An OpenLayers map in `stage`. It keeps the whole network in view until someone moves it. */
export function useMap(
  stage: RefObject<HTMLDivElement | null>,
  plan: Plan,
): { map: OlMap; sight?: Sight; fit: () => void } {
  const [sight, setSight] = useState<Sight>();
  const { map, fit } = useMemo(() => createMap(plan), [plan]);
  useLayoutEffect(() => {
    const look = (): void => {
      const [view, [width = 0, height = 0] = []] = [map.getView(), map.getSize()];
      if (width === 0 || height === 0) return;
      const next = {
        extent: view.calculateExtent([width, height]),
        resolution: view.getResolution()!,
        size: { width, height },
      };
      setSight((last) => (String(last?.extent) === String(next.extent) ? last : next));
    };
    map.on(["moveend", "change:size"], look);
    map.setTarget(stage.current!);
    // So that a test, or a curious user's console, can ask what is drawn.
    Object.assign(stage.current!, { map });
    return () => {
      map.un(["moveend", "change:size"], look);
      map.setTarget(undefined);
    };
  }, [map, stage]);
  return { map, sight, fit };
}

function createMap({ extent: bounds, onEarth }: Plan): { map: OlMap; fit: () => void } {
  const whole = isEmpty(bounds) ? [0, 0, 0, 0] : bounds;
  const span = Math.max(getWidth(whole), getHeight(whole)) || 1000;
  const extent = buffer(whole, getWidth(whole) + getHeight(whole) > 0 ? span / 1000 : span / 2);
  const view = new View({
    multiWorld: true,
    enableRotation: false,
    extent: buffer(whole, span / 2),
    constrainOnlyCenter: true,
    maxResolution: span / 100,
    minResolution: span / 100 / MOST_ZOOM,
  });
  const map: OlMap = new OlMap({
    view,
    moveTolerance: 4,
    controls: onEarth ? [new ScaleLine()] : [],
    interactions: [
      new DragPan(),
      new PinchZoom(),
      // A bare wheel scrolls the page, if that is in view. A pinch on a touchpad arrives as Ctrl and wheel.
      new MouseWheelZoom({
        condition: (event) =>
          platformModifierKey(event) ||
          event.originalEvent.ctrlKey ||
          map.getTargetElement()?.closest("[data-full=true]") != null,
      }),
    ],
  });
  let fitted: string | undefined;
  const state = (): string => `${view.getCenter()} ${view.getResolution()}`;
  const fit = (): void => {
    const size = map.getSize();
    if (!size?.[0] || !size[1]) return;
    view.fit(extent, { size, padding: MARGINS });
    fitted = state();
  };
  map.on("change:size", () => (fitted === undefined || fitted === state()) && fit());
  return { map, fit };
}
