import type { JoinedLines } from "@/lib/model/geography/lines/join-lines";
import { countOf, describeSite, formatMetres } from "@/lib/model/wording";
import type { Course } from "./links";

/** Says what was joined, split and added, with counts. */
export function notesOnJoins(
  joined: JoinedLines,
  junctions: number,
  gaps: Course[],
  drops: Course[],
): string[] {
  const { pieces, sharedVertices, tees, nearMisses } = joined;
  const split = pieces.filter((ofLine) => ofLine.length > 1);
  const longest = (courses: Course[]): Course =>
    courses.reduce((most, course) => (course.km > most.km ? course : most));
  const reasons = [
    nearMisses > 0 && `${countOf(nearMisses, "end")} within centimetres of another line`,
    tees > 0 && `${countOf(tees, "place")} where one line ends on another`,
    sharedVertices > 0 && `${sharedVertices} shared ${sharedVertices === 1 ? "vertex" : "vertices"}`,
  ].filter(Boolean);
  return [
    junctions > 0 &&
      `Lines end or meet where no point lies, so ${countOf(junctions, "junction")} had to be added. Lines that merely cross are not joined.`,
    reasons.length > 0 && `Besides where their ends meet, lines were joined at ${reasons.join(", at ")}.`,
    split.length > 0 &&
      `${countOf(split.length, "line")} had to be split, into ${split.reduce((sum, { length }) => sum + length, 0)} links called ID/1, ID/2 and so on.`,
    gaps.length > 0 &&
      `--snap closed ${countOf(gaps.length, "gap")} with straight links; the widest is ${formatMetres(longest(gaps).km * 1000)}.`,
    drops.length > 0 &&
      `A straight drop link joins ${countOf(drops.length, "site")} to the nearest line; the longest, to ` +
        `${describeSite(longest(drops).to)}, is ${formatMetres(longest(drops).km * 1000)}.`,
  ].filter((note) => note !== false);
}

export function notesOnDrops(nearest: Course[], all: Course[]): string[] {
  if (all.length === nearest.length) return [];
  return [
    `--drops adds ${countOf(all.length - nearest.length, "drop")} to the next nearest lines. The solver chooses, ` +
      "and no path passes through a site from one drop to another.",
  ];
}
