import { useEffect, useState, type ReactNode } from "react";
import { Loading } from "../ui/placeholder";
import { Drawing } from "./drawing";
import { MapLegend } from "./map-legend";
import styles from "./map.module.css";
import type { Scene } from "./scene";
import { useBasemap } from "./use-basemap";
import { usePlaces } from "./use-places";

/** A network with its root, its terminals and perhaps a tree. It fills the height that it is given, or the window. */
export function NetworkMap({
  tools,
  ...scene
}: Scene & { /** Shown above the map. */ tools?: ReactNode }): ReactNode {
  const { places, guessed, onEarth } = usePlaces(scene.network);
  const basemap = useBasemap();
  const [isFull, setFull] = useState(false);
  useEffect(() => {
    if (!isFull) return;
    const leave = ({ key }: KeyboardEvent): void => void (key === "Escape" && setFull(false));
    addEventListener("keydown", leave);
    return () => removeEventListener("keydown", leave);
  }, [isFull]);
  return (
    <figure
      className={styles.map}
      data-full={isFull}
      // What lies behind a full window cannot be seen, so the focus must not go there unawares.
      onBlur={({ currentTarget, relatedTarget }) =>
        relatedTarget && !currentTarget.contains(relatedTarget) && setFull(false)
      }
    >
      {tools && <div className={`row ${styles.tools}`}>{tools}</div>}
      {places ? (
        <Drawing {...scene} places={places} guessed={guessed} onEarth={onEarth}>
          <button type="button" className="button small" onClick={() => setFull(!isFull)}>
            {isFull ? "Back to the page" : "Fill the window"}
          </button>
        </Drawing>
      ) : (
        <div className={styles.frame}>
          <Loading>Laying out the sites…</Loading>
        </div>
      )}
      <figcaption>
        <MapLegend scene={scene} guessed={guessed.length} />
        {onEarth && <span>{basemap?.attribution ?? "Outlines: Natural Earth"}</span>}
        {scene.network.sites.every((site) => !site.position) && (
          <span>No coordinates: the layout is automatic</span>
        )}
      </figcaption>
    </figure>
  );
}
