import type { Course } from "./courses";
import type { Place, Places } from "./project";

export function nearestSite(places: Places, [x, y]: Place, reach: number): string | undefined {
  let nearest: string | undefined;
  for (const [id, place] of places) {
    const distance = Math.hypot(place[0] - x, place[1] - y);
    if (distance < reach) [nearest, reach] = [id, distance];
  }
  return nearest;
}

export function nearestLink(courses: Map<string, Course>, place: Place, reach: number): string | undefined {
  let nearest: string | undefined;
  for (const [id, { traces }] of courses) {
    for (const trace of traces) {
      for (let step = 1; step < trace.length; step++) {
        const distance = distanceToSegment(place, trace[step - 1]!, trace[step]!);
        if (distance < reach) [nearest, reach] = [id, distance];
      }
    }
  }
  return nearest;
}

function distanceToSegment([x, y]: Place, [ax, ay]: Place, [bx, by]: Place): number {
  const [dx, dy] = [bx - ax, by - ay];
  const share = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(ax + share * dx - x, ay + share * dy - y);
}
