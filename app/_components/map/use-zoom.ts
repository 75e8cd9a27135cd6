import { select } from "d3-selection";
import { zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from "d3-zoom";
import { useEffect, useState, type RefObject } from "react";

interface Zoom {
  transform: ZoomTransform;
  zoomBy: (factor: number) => void;
  reset: () => void;
}

export function useZoom(ref: RefObject<SVGSVGElement | null>): Zoom {
  const [transform, setTransform] = useState(zoomIdentity);
  const [behaviour] = useState(() =>
    zoom<SVGSVGElement, unknown>()
      .scaleExtent([1, 200])
      .clickDistance(4)
      // A bare wheel scrolls the page. A pinch on a touchpad arrives as Ctrl and wheel.
      .filter((event: MouseEvent) =>
        event.type === "wheel" ? event.ctrlKey || event.metaKey : !event.button,
      )
      .wheelDelta(
        (event: WheelEvent) => -Math.max(-0.5, Math.min(0.5, event.deltaY * (event.deltaMode ? 0.2 : 0.02))),
      )
      .on("zoom", (event: D3ZoomEvent<SVGSVGElement, unknown>) => setTransform(event.transform)),
  );

  useEffect(() => {
    const svg = select(ref.current!).call(behaviour).on("dblclick.zoom", null);
    return () => void svg.on(".zoom", null);
  }, [ref, behaviour]);

  return {
    transform,
    zoomBy: (factor) => behaviour.scaleBy(select(ref.current!), factor),
    reset: () => behaviour.transform(select(ref.current!), zoomIdentity),
  };
}
