import { Fragment, type ReactNode } from "react";
import type { Link, Site } from "@/lib/model/network";
import { siteLabels } from "@/lib/report/site-label";
import styles from "./map.module.css";
import type { Scene } from "./scene";

export interface Pointed {
  site?: Site;
  link?: Link;
}

interface Props extends Pick<Scene, "network" | "factsOf" | "siteFactsOf"> {
  pointed: Pointed;
  guessed: string[];
  /** Given for one that was clicked, which stays. */
  onClose?: () => void;
}

/** What the file says of a site or a link. It has a place of its own, so it hides nothing of the map. */
export function Attributes({
  network,
  factsOf,
  siteFactsOf,
  pointed: { site, link },
  guessed,
  onClose,
}: Props): ReactNode {
  const item = link ?? site;
  if (!item) return <p className={styles.attributes}>Point at a site or a link to see its attributes.</p>;
  const names = siteLabels(network.sites);
  const facts = [
    ...((link ? factsOf : siteFactsOf)?.(item.id) ?? []),
    ...Object.entries(item.attributes).filter(([, text]) => text !== ""),
  ];
  return (
    <section className={styles.attributes} aria-label="Attributes" tabIndex={onClose && 0}>
      {onClose && (
        <button type="button" aria-label="Close the attributes" onClick={onClose}>
          ×
        </button>
      )}
      <strong>
        {link
          ? `${names.get(link.from)} ${link.oneWay ? "→" : "–"} ${names.get(link.to)}`
          : names.get(item.id)}
        {!link && guessed.includes(item.id) && " (no coordinates)"}
      </strong>
      {[[link ? "Link" : "Site", item.id], ...facts].map(([name, text], at) => (
        <Fragment key={at}>
          {" "}
          <span>
            {name} <b>{text}</b>
          </span>
        </Fragment>
      ))}
    </section>
  );
}
