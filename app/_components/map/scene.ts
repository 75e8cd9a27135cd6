import type { Network } from "@/lib/model/network";
import type { LoadWidths } from "@/lib/report/drawing/load-widths";
import type { Marks } from "@/lib/report/insight";
import type { Colours } from "./looks";

/** What a map shows. Keep its arrays the same between renders, or their layers are drawn anew. */
export interface Scene extends Marks {
  network: Network;
  /** One root, several or none. */
  root: string | string[] | undefined;
  terminals: string[];
  colours?: Colours;
  /** The tree's links by their delay from the root, one group for each of `DELAY_COLOURS`. */
  shades?: { label: string; links: string[] }[];
  loads?: LoadWidths;
  /** What to say of a link besides its attributes. */
  factsOf?: (link: string) => [name: string, value: string][];
  siteFactsOf?: (site: string) => [name: string, value: string][];
  /** While it is set, dragging draws a loop. It gets the sites inside, and the links between them. */
  onLasso?: (inside: { sites: string[]; links: string[] }) => void;
  onSiteClick?: (id: string) => void;
  onLinkClick?: (id: string) => void;
}
