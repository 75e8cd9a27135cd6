import Feature from "ol/Feature";
import { Point } from "ol/geom";
import { Fill, Stroke, Style, Text } from "ol/style";
import type { Site } from "@/lib/model/network";
import { placeLabels } from "@/lib/report/drawing/place-labels";
import type { Place } from "@/lib/report/drawing/project";
import type { Plan } from "../plan";
import type { Roles } from "../roles";
import type { Sight } from "../use-map";
import type { Palette } from "../use-palette";

/** With more than so many in view, the few names that fit would only hide the design. */
const CROWD = { terminals: 60, others: 60, sites: 10_000 };
/** The square pixels that the map must have for each name of a site that takes no part. */
const ROOM_PER_NAME = 7000;

/** The names that fit. The roots come first, then the `leading` sites, then the terminals. */
export function nameFeatures(
  plan: Plan,
  names: Map<string, string>,
  roles: Roles,
  leading: string[],
  inView: Site[],
  { extent, resolution, size }: Sight,
  palette: Palette,
): Feature[] {
  // A long number, such as a street corner's id, tells a planner nothing.
  const isWorthNaming = ({ id, name }: Site): boolean =>
    inView.length <= CROWD.others || Boolean(name) || !/^\d{5,}$/.test(id);
  const worthy = inView.length > CROWD.sites ? [] : inView.filter(isWorthNaming);
  const terminals = worthy.filter(({ id }) => roles.served.has(id)).map(({ id }) => id);
  const own = worthy.filter((site) => !site.junction);
  const others =
    own.length > Math.min(CROWD.others, (size.width * size.height) / ROOM_PER_NAME)
      ? []
      : own.map(({ id }) => id);
  const wanted = new Set([
    ...roles.roots,
    ...leading,
    ...(terminals.length > CROWD.terminals ? [] : terminals),
    ...others.filter((id) => roles.neighbours.has(id)),
    ...others,
  ]);
  const onScreen = (id: string): Place => {
    const [x, y] = plan.places.get(id)!;
    return [(x - extent[0]!) / resolution, (extent[3]! - y) / resolution];
  };
  const labels = [...wanted]
    .filter((id) => plan.places.has(id))
    .map((id) => ({
      id,
      text: names.get(id)!,
      place: onScreen(id),
      linkedTo: roles.neighbours.get(id)?.map(onScreen),
      insists: roles.roots.includes(id),
    }));
  return placeLabels(labels, size).map(({ id, text, anchor, place }) => {
    const takesPart = roles.served.has(id) || leading.includes(id);
    const [x, y] = onScreen(id);
    const feature = new Feature({ geometry: new Point(plan.places.get(id)!), look: "name", text });
    const label = new Text({
      text,
      font: `${takesPart ? 600 : 400} 11.5px ${palette("--font")}`,
      textAlign: anchor === "middle" ? "center" : anchor === "start" ? "left" : "right",
      offsetX: place[0] - x,
      offsetY: place[1] - y,
      fill: new Fill({ color: palette(takesPart ? "--text" : "--text-soft") }),
      stroke: new Stroke({ color: palette("--surface-sunken"), width: 3 }),
    });
    feature.setStyle(new Style({ text: label, zIndex: 200 }));
    return feature;
  });
}
