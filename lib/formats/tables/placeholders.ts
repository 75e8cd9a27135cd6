// What people and programs write where they have no value.
import type { Site } from "@/lib/model/network";
import { countOf, describeSite, listOf } from "@/lib/model/wording";

const UNKNOWN =
  /^[(<[]?([-‐‑–—―−_.?\s]*|#?n\/a|n\.a\.?|#(error|ref!|value!|nv)|\\N|null|none|nil|unknown|undefined|not (set|known|available|applicable)|tb[acd]|k\. ?a\.)[)>\]]?$/i;
/** In other letter cases these are places. */
const NOT_A_NUMBER = /^(NA|<NA>|NaN|nan)$/;
const NO_ROUTE =
  /^(∞|\+?inf(inity)?|unreachable|unroutable|no (route|path|link|reply|response)|time(d )?out|failed)$/i;
/** A made-up network may start at 0, 0. No real site lies within this many degrees of it. */
const OPEN_SEA = 3;

/** Whether a cell is blank, or says that its value is not known. */
export function isUnknown(text: string): boolean {
  return UNKNOWN.test(text) || NOT_A_NUMBER.test(text);
}

/** Whether a cell says that nothing gets from one site to the other. */
export function isNoRoute(text: string): boolean {
  return NO_ROUTE.test(text);
}

/** Geocoders and databases put a site that they cannot place at 0, 0. Takes such positions away, and returns the note. */
export function unplaceZeros(sites: Site[], file: string): string[] {
  const isZero = ({ position }: Site): boolean => position?.[0] === 0 && position[1] === 0;
  const zeros = sites.filter(isZero);
  const others = sites.flatMap((site) => (site.position && !isZero(site) ? [site.position] : []));
  const isMadeUp =
    others.every((position) => position.every(Number.isInteger)) ||
    others.some(([x, y]) => Math.hypot(x, y) < OPEN_SEA);
  if (zeros.length === 0 || isMadeUp) return [];
  for (const site of zeros) delete site.position;
  return [
    `In ${file}, the position 0, 0 is taken as unknown for ${countOf(zeros.length, "site")}: ${listOf(zeros.map(describeSite))}.`,
  ];
}
