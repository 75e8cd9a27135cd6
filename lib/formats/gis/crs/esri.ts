// Well-known text as ArcGIS writes it in a `.prj`. proj4 passes over what it does not know there, and then puts a file
// in the wrong place, so each such thing is put in other words or refused.

/** Text that proj4 reads rightly, and how the file's positions become those that it expects. */
export interface Mended {
  text: string;
  /** Degrees to the unit of a geographic system, where that is another. */
  degreesPerUnit?: number;
  /** Set where x counts southwards and y westwards. */
  southWest?: boolean;
}

/** Projections that proj4 takes for others, or computes on another shape of the earth. */
const MISREAD =
  /South_Orientated|Stereographic_North_Pole|Equidistant_Cylindrical|Plate_Carree|Miller_Cyl|Van_der_Grinten|"Orthographic/;
const RADIANS = Math.PI / 180;

const MENDS: [applies: RegExp, mend: (text: string) => Mended | undefined][] = [
  [MISREAD, () => undefined],
  [/PROJECTION\["Mercator(_2SP)?"\].*"Standard_Parallel_1"/is, withMercatorScale],
  [/PROJECTION\["Krovak"\].*"XY_Plane_Rotation"/is, withKrovakAxes],
  [
    /"Longitude_Of_Origin"/i,
    (text) => ({ text: text.replace(/"Longitude_Of_Origin"/i, '"Central_Meridian"') }),
  ],
  [/^GEOGCS\[/, withAngularUnit],
];

/** Undefined where the system cannot be converted rightly. */
export function mended(text: string): Mended | undefined {
  const [, mend] = MENDS.find(([applies]) => applies.test(text)) ?? [];
  return mend ? mend(text) : { text };
}

/** The parallel at which the map is true to scale says what its scale is at the equator. */
function withMercatorScale(text: string): Mended {
  const flattening = 1 / (figureOf(text, /SPHEROID\["[^"]*",[^,]*/) || Infinity);
  const latitude = figureOf(text, /"Standard_Parallel_1"/) * figureOf(text, /UNIT\["[^"]*"/);
  const scale = Math.cos(latitude) / Math.sqrt(1 - flattening * (2 - flattening) * Math.sin(latitude) ** 2);
  return { text: text.replace(/"Standard_Parallel_1",[^\]]*/i, `"Scale_Factor",${scale}`) };
}

function withKrovakAxes(text: string): Mended | undefined {
  const axes = [/"X_Scale"/, /"Y_Scale"/, /"XY_Plane_Rotation"/].map((name) => figureOf(text, name)).join();
  return axes === "-1,1,90" ? { text } : axes === "1,1,0" ? { text, southWest: true } : undefined;
}

function withAngularUnit(text: string): Mended {
  const degreesPerUnit = figureOf(text, /UNIT\["[^"]*"/) / RADIANS;
  return { text, ...(Math.abs(degreesPerUnit - 1) > 1e-6 && { degreesPerUnit }) };
}

/** The first figure that follows `before` and a comma. */
function figureOf(text: string, before: RegExp): number {
  return Number(new RegExp(`${before.source},\\s*([-+.\\de]+)`, "i").exec(text)?.[1]);
}
