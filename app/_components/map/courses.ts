import type { Link } from "@/lib/network/network";
import type { Place, Places } from "./project";

/** How far each further parallel link bows out, as a share of its length. */
const BOW = 0.16;

/**
 * Each link's SVG path, by id. The first link between two sites is straight, and further ones bow to
 * alternate sides: two trees may differ only in which of them they use.
 */
export function linkCourses(links: Link[], places: Places): Map<string, string> {
  const drawn = new Map<string, number>();
  return new Map(
    links.map((link) => {
      const ends = [link.from, link.to].sort();
      const pair = JSON.stringify(ends);
      const rank = drawn.get(pair) ?? 0;
      drawn.set(pair, rank + 1);
      const [a, b] = ends.map((id) => places.get(id)!) as [Place, Place];
      if (rank === 0) return [link.id, `M${spell(a)}L${spell(b)}`];
      const bow = BOW * Math.ceil(rank / 2) * (rank % 2 ? 1 : -1);
      const control: Place = [
        (a[0] + b[0]) / 2 + bow * (b[1] - a[1]),
        (a[1] + b[1]) / 2 - bow * (b[0] - a[0]),
      ];
      return [link.id, `M${spell(a)}Q${spell(control)} ${spell(b)}`];
    }),
  );
}

/** A place as an SVG path writes it. */
export function spell([x, y]: Place): string {
  return `${x.toFixed(3)} ${y.toFixed(3)}`;
}
