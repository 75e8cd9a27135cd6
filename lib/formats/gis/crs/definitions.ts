// From what a file says about its coordinate system to a definition that proj4 can use.
import { loadPackage } from "../../packages/load";
import { mended, type Mended } from "./esri";

export interface Definition extends Mended {
  name: string;
  /** Where it is meant to be used: north, west, south and east. */
  area?: [number, number, number, number];
  /** Set where it is not known how its datum lies to WGS 84. */
  unshifted?: boolean;
}

interface Entry {
  code: string;
  kind: string;
  name: string;
  wkt: string | null;
  proj4: string | null;
  bbox: [number, number, number, number] | null;
}

/** Older and unofficial codes of web-mercator. */
const WEB_MERCATOR = ["900913", "102100", "102113", "3785"];
const CODE = [
  /^(?:urn:(?:x-)?ogc:def:crs:)?(?:EPSG|ESRI)[: ](?:[\d.]*:)?(\d{4,6})$/i,
  /^https?:\/\/www\.opengis\.net\/def\/crs\/EPSG\/[\d.]+\/(\d{4,6})$/i,
  /^(\d{4,6})$/,
  /^(?:\+init=|\{'init': ')epsg:(\d{4,6})/i,
  /^(?:PROJCS|GEOGCS|PROJCRS|GEOGCRS)\[.*,\s*(?:AUTHORITY|ID)\["EPSG",\s*"?(\d{4,6})"?\]\]$/is,
];
/** Maps of the world that proj4 computes on another shape of the earth than PROJ does. */
const MISREAD = /\+proj=(eqc|mill|vandg|ortho) /;
/** Datums on these ellipsoids lie within a metre or two of WGS 84. */
const MODERN_ELLIPSOID =
  /(?:SPHEROID|ELLIPSOID)\["[^"]*",\s*6378137\b|\+(?:ellps|datum)=(?:WGS84|GRS80|NAD83)/i;

export function epsgCodeOf(crs: string): string | undefined {
  if (/CRS:?84$/i.test(crs)) return "4326";
  const code = CODE.map((form) => form.exec(crs)?.[1]).find(Boolean);
  return code && WEB_MERCATOR.includes(code) ? "3857" : code;
}

export function definitionOf(crs: string): Definition | undefined {
  const code = epsgCodeOf(crs);
  const entry = code === undefined ? undefined : entryOf(code);
  if (entry?.proj4) return MISREAD.test(entry.proj4) ? undefined : fromEntry(entry);
  if (crs.startsWith("+proj=")) return { name: crs, text: crs };
  const readable = mended(withoutHeights(crs));
  if (!readable) return undefined;
  const wkt = readable.text;
  const name = /^\w+\["([^"]*)"/.exec(wkt)?.[1];
  if (name === undefined) return undefined;
  if (/TOWGS84|BOUNDCRS|DATUM\["(D_)?(WGS_1984|ETRS_1989|North_American_1983)/.test(wkt))
    return { ...readable, name };
  const shift = shiftOf(wkt);
  const text = shift ? wkt.replace(/SPHEROID\[[^[\]]*\]/, `$&,TOWGS84[${shift}]`) : wkt;
  return { ...readable, name, text, unshifted: text === wkt && !MODERN_ELLIPSOID.test(wkt) };
}

function entryOf(code: string): Entry | undefined {
  try {
    const entry = loadPackage(`epsg-index/s/${Number(code)}.json`) as Entry;
    return /PROJCRS|GEOG|COMPOUND/.test(entry.kind) ? entry : undefined;
  } catch {
    return undefined;
  }
}

/**
 * We ship no grids of corrections, so a datum is shifted as a whole, to within metres. proj4's own shifts go first:
 * some of the index's have rotations in the wrong unit or sense, which moves the Netherlands by 170 m.
 */
function fromEntry({ code, name, wkt, proj4, bbox }: Entry): Definition {
  const known = {
    name: `EPSG:${code} (${name})`,
    ...(bbox && { area: bbox }),
    // PROJ's parameters do not say that angles are in grads.
    ...((/^GEOG.*UNIT\["grad/is.test(wkt ?? "") || /longlat.*\+pm=paris/.test(proj4!)) && {
      degreesPerUnit: 0.9,
    }),
    ...(proj4!.includes("+axis=swu") && { southWest: true }),
  };
  const text = proj4!
    .replace("+axis=swu", "")
    .replace(/\+(?:nadgrids=(?!@null)|geoidgrids=)("[^"]*"|\S+)/g, "");
  if (/towgs84=0,0,0[, ]|\+datum=(WGS84|NAD83)|@null/.test(text)) return { ...known, text };
  const shift = shiftOf(wkt ?? `GEOGCS["${name.split(" / ")[0]}"`);
  if (shift) return { ...known, text: `${text.replace(/\+towgs84=\S+/, "")} +towgs84=${shift}` };
  return { ...known, text, unshifted: !/towgs84|\+datum/.test(text) && !MODERN_ELLIPSOID.test(text) };
}

/** ArcGIS adds the system of heights after the other, and GDAL wraps both in a compound. */
function withoutHeights(wkt: string): string {
  const [, inner] = /^COMPD_CS\["[^"]*",\s*(.*),\s*VERT_CS\[/s.exec(wkt) ?? [];
  return inner ?? wkt.replace(/,\s*VERTCS\[.*$/s, "");
}

/** A Shapefile's `.prj` names its datum, but does not say how that lies to WGS 84. */
function shiftOf(wkt: string): string | undefined {
  const names = datumNames(wkt);
  const entries = Object.values(loadPackage("epsg-index/all.json") as Record<string, Entry>);
  const same = entries.find(
    (entry) => /^GEOG/.test(entry.wkt ?? "") && datumNames(entry.wkt!).some((name) => names.includes(name)),
  );
  if (!same) return undefined;
  const proj4 = loadPackage("proj4") as typeof import("proj4");
  const datum = new proj4.Proj(`+proj=longlat +datum=EPSG_${same.code}`) as { datum_params?: unknown[] };
  return datum.datum_params?.join(",") ?? /towgs84=(\S+)/.exec(same.proj4 ?? "")?.[1];
}

/** The names of the datum and its geographic system, without the ways in which programs spell them differently. */
function datumNames(wkt: string): string[] {
  return [...wkt.matchAll(/\b(?:DATUM|GEOGCS|(?:BASE)?GEOGCRS)\["(?:D_|GCS_)?([^"]*)"/g)].map(([, name]) =>
    name!
      .toLowerCase()
      .replace(/datum|reseau.national|[^a-z\d]/g, "")
      .replace(/19(\d\d)$/, "$1"),
  );
}
