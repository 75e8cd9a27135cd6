import { useRef, type ReactNode } from "react";
import { formatCount } from "@/app/_lib/format";
import { Loading } from "../ui/placeholder";
import { Drawing, type Scene } from "./drawing";
import { MapLegend } from "./map-legend";
import styles from "./map.module.css";
import { usePlaces } from "./use-places";
import { useSize } from "./use-size";

/** A network with its root, its terminals and perhaps a tree. It fills the height that it is given. */
export function NetworkMap(scene: Scene): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const { places, unlocated } = usePlaces(scene.network);
  return (
    <figure className={styles.map}>
      <div ref={frame} className={styles.frame}>
        {places && size ? (
          <Drawing {...scene} places={places} size={size} />
        ) : (
          <Loading>Laying out the sites…</Loading>
        )}
      </div>
      <figcaption>
        <MapLegend withTree={scene.tree !== undefined} />
        {unlocated > 0 && (
          <span>
            {unlocated === scene.network.sites.length
              ? "No coordinates: the layout is automatic"
              : `${formatCount(unlocated, "site")} without coordinates placed automatically`}
          </span>
        )}
      </figcaption>
    </figure>
  );
}
