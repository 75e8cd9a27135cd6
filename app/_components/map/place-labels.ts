import type { Place, Size } from "./project";

export interface Label {
  id: string;
  text: string;
  place: Place;
}

interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

const LETTER_WIDTH = 6.6;
const LINE_HEIGHT = 14;
const GAP = 9;
const MARKER = 10;
const MOST_LABELS = 70;
const MOST_TRIES = 400;

/**
 * Puts each label beside its site where it covers no other label and no labelled site, earlier ones first,
 * and leaves out those with no room. The places returned are the labels' centres.
 */
export function placeLabels(wanted: Label[], size: Size): Label[] {
  const inView = wanted.filter(({ place }) => inside(boxAround(place, 0, 0), size)).slice(0, MOST_TRIES);
  const taken = inView.slice(0, MOST_LABELS).map(({ place }) => boxAround(place, MARKER, MARKER));
  const placed: Label[] = [];
  for (const label of inView) {
    const [x, y] = label.place;
    const width = label.text.length * LETTER_WIDTH;
    const centres: Place[] = [
      [x + GAP + width / 2, y],
      [x - GAP - width / 2, y],
      [x, y - GAP - LINE_HEIGHT / 2],
      [x, y + GAP + LINE_HEIGHT / 2],
    ];
    const place = centres.find((centre) => {
      const box = boxAround(centre, width, LINE_HEIGHT);
      return inside(box, size) && !taken.some((other) => overlap(box, other));
    });
    if (!place) continue;
    taken.push(boxAround(place, width, LINE_HEIGHT));
    if (placed.push({ ...label, place }) === MOST_LABELS) break;
  }
  return placed;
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
