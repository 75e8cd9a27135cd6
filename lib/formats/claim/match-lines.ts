import { InputError } from "@/lib/model/errors";
import { degreesFrame, DRAWING_FRAME, metresBetween, type Frame } from "@/lib/model/geography/lines/frame";
import { SegmentIndex } from "@/lib/model/geography/lines/segment-index";
import { linksNamed } from "@/lib/model/link-positions";
import type { Link, Network, Position } from "@/lib/model/network";
import { countOf, listOf, quote } from "@/lib/model/wording";

/** In metres. A reader may move a line's end by half of this. */
const NEAR = 0.5;
const SAMPLES = [0.1, 0.5, 0.9];

/**
 * The ids of a network's links that lie on a file's lines. Their ends are no guide, since junctions are numbered
 * anew in each file, and the network's lines are also split where drops meet them.
 */
export function matchLines(network: Network, file: Network): string[] {
  const places = network.sites.flatMap(({ position }) => (position ? [position] : []));
  const frame = network.coordinates === "degrees" ? degreesFrame([places]) : DRAWING_FRAME;
  const [courses, drawn] = [coursesOf(network, frame), coursesOf(file, frame)];
  const onFile = new SegmentIndex(drawn, frame);
  const lines = file.links.filter(({ drop, closesGap }) => !drop && !closesGap);

  // Lines that share a course are told apart by their ids, if the file has the network's own.
  const ids = [...new Set(lines.map(lineOf))];
  const named = ids.map((id) => linksNamed(network, id));
  const hasIds = ids.some((id, at) => id !== String(at + 1)) && named.every(({ length }) => length > 0);
  const allowed = new Set(named.flat());
  const found = [...network.links.keys()].filter((at) => {
    const { drop, closesGap } = network.links[at]!;
    if (courses[at]!.length === 0 || (hasIds && !drop && !closesGap && !allowed.has(at))) return false;
    return SAMPLES.every((share) => onFile.nearest(pointAt(courses[at]!, share, frame), NEAR));
  });

  const onFound = new SegmentIndex(
    found.map((at) => courses[at]!),
    frame,
  );
  const strays = file.links.filter(
    ({ drop, closesGap }, at) =>
      !drop && !closesGap && !onFound.nearest(pointAt(drawn[at]!, 0.5, frame), NEAR),
  );
  if (strays.length > 0) {
    const names = [...new Set(strays.map(lineOf))];
    throw new InputError(
      `${file.name}: ${network.name} has no link along ${countOf(names.length, "line")}: ${listOf(names.map(quote))}.`,
    );
  }
  for (const at of hasIds ? [] : found) {
    const middle = pointAt(courses[at]!, 0.5, frame);
    const pathsOf = (index: SegmentIndex): number[] => [
      ...new Set(index.within(middle, NEAR).map(({ path }) => path)),
    ];
    const ends = ({ from, to }: Link): string => JSON.stringify([from, to].sort());
    const twins = pathsOf(onFound)
      .map((path) => network.links[found[path]!]!)
      .filter((link) => ends(link) === ends(network.links[at]!));
    if (twins.length > pathsOf(onFile).length) {
      throw new InputError(
        `${file.name}: the links ${listOf(twins.map(({ id }) => quote(id)))} share one course. Give the lines their ids.`,
      );
    }
  }
  return found.map((at) => network.links[at]!.id);
}

function lineOf({ id, portion, attributes }: Link): string {
  return (portion && attributes.file_id) ?? id;
}

/** Empty for a link with an end that has no position. */
function coursesOf({ sites, links }: Network, frame: Frame): Position[][] {
  const places = new Map(sites.map(({ id, position }) => [id, position]));
  return links.map(({ route, from, to }) => {
    const course = route ?? [places.get(from), places.get(to)];
    return course.every((place) => place !== undefined) ? course.map(frame.fromNetwork) : [];
  });
}

/** The point at this share of a course's length. */
function pointAt(course: Position[], share: number, frame: Frame): Position {
  const steps = course.slice(1).map((end, at) => metresBetween(frame, course[at]!, end));
  let left = share * steps.reduce((sum, step) => sum + step, 0);
  let at = 0;
  while (at < steps.length - 1 && left > steps[at]!) left -= steps[at++]!;
  const [[ax, ay], [bx, by], part] = [course[at]!, course[at + 1]!, left / steps[at]! || 0];
  return [ax + part * (bx - ax), ay + part * (by - ay)];
}
