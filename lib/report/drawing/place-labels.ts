import type { Place, Size } from "./project";

export interface Label {
  id: string;
  text: string;
  place: Place;
  /** The far ends of links that the label should not cover. */
  linkedTo?: Place[];
  /** It is placed even where it must cover a site. */
  insists?: boolean;
}

export interface PlacedLabel extends Label {
  anchor: "start" | "middle" | "end";
}

interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

const LETTER_WIDTH = 7.5;
const LINE_HEIGHT = 14;
const GAP = 10;
const MARKER = 10;
/** A link within about 30° of a side runs under a label there. */
const IN_THE_WAY = 0.87;
const MOST_LABELS = 70;
const MOST_TRIES = 400;

const SIDES = [
  { dx: 1, dy: 0, anchor: "start" },
  { dx: -1, dy: 0, anchor: "end" },
  { dx: 0, dy: -1, anchor: "middle" },
  { dx: 0, dy: 1, anchor: "middle" },
] as const;
type Side = (typeof SIDES)[number];

/**
 * Puts each label beside its site where it covers no other label and no labelled site, earlier ones first,
 * and leaves out those with no room.
 */
export function placeLabels(wanted: Label[], size: Size): PlacedLabel[] {
  const inView = wanted.filter(({ place }) => inside(boxAround(place, 0, 0), size)).slice(0, MOST_TRIES);
  const taken = inView.slice(0, MOST_LABELS).map(({ place }) => boxAround(place, MARKER, MARKER));
  const placed: PlacedLabel[] = [];
  for (const label of inView) {
    const [x, y] = label.place;
    const width = label.text.length * LETTER_WIDTH;
    const boxAt = ({ dx, dy }: Side): Box =>
      boxAround([x + dx * (GAP + width / 2), y + dy * (GAP + LINE_HEIGHT / 2)], width, LINE_HEIGHT);
    const sides = SIDES.toSorted((a, b) => linksUnder(label, a) - linksUnder(label, b)).filter((side) =>
      inside(boxAt(side), size),
    );
    const side =
      sides.find((each) => !taken.some((other) => overlap(boxAt(each), other))) ??
      (label.insists && sides[0]);
    if (!side) continue;
    taken.push(boxAt(side));
    const place: Place = [x + side.dx * GAP, y + side.dy * (GAP + LINE_HEIGHT / 2)];
    if (placed.push({ ...label, place, anchor: side.anchor }) === MOST_LABELS) break;
  }
  return placed;
}

function linksUnder({ place: [x, y], linkedTo = [] }: Label, { dx, dy }: Side): number {
  return linkedTo.filter(
    ([toX, toY]) => (toX - x) * dx + (toY - y) * dy > IN_THE_WAY * Math.hypot(toX - x, toY - y),
  ).length;
}

function boxAround([x, y]: Place, width: number, height: number): Box {
  return { left: x - width / 2, top: y - height / 2, width, height };
}

function inside(box: Box, size: Size): boolean {
  return (
    box.left >= 0 && box.top >= 0 && box.left + box.width <= size.width && box.top + box.height <= size.height
  );
}

function overlap(a: Box, b: Box): boolean {
  return (
    a.left < b.left + b.width &&
    b.left < a.left + a.width &&
    a.top < b.top + b.height &&
    b.top < a.top + a.height
  );
}
