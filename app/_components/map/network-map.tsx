import { useRef, type ReactNode } from "react";
import { Loading } from "../ui/placeholder";
import { Drawing } from "./drawing";
import { MapLegend } from "./map-legend";
import styles from "./map.module.css";
import type { Scene } from "./scene";
import { usePlaces } from "./use-places";
import { useSize } from "./use-size";

/** A network with its root, its terminals and perhaps a tree. It fills the height that it is given. */
export function NetworkMap(scene: Scene): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const { places, guessed, onEarth } = usePlaces(scene.network);
  return (
    <figure className={styles.map}>
      <div ref={frame} className={styles.frame}>
        {places && size ? (
          <Drawing {...scene} places={places} guessed={guessed} onEarth={onEarth} size={size} />
        ) : (
          <Loading>Laying out the sites…</Loading>
        )}
      </div>
      <figcaption>
        <MapLegend scene={scene} guessed={guessed.length} />
        {onEarth && <span>Outlines: Natural Earth</span>}
        {scene.network.sites.every((site) => !site.position) && (
          <span>No coordinates: the layout is automatic</span>
        )}
      </figcaption>
    </figure>
  );
}
