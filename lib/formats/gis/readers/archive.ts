import type { unzipSync as Unzip, UnzipFileInfo } from "fflate";
import { InputError } from "@/lib/model/errors";
import { checkUnpackedSize } from "../../limits";
import { loadPackage } from "../../packages/load";
import { Source, type InputFile } from "../../source";
import type { GisFile, LayerReader } from "../layer";

const SIGNATURE = [0x50, 0x4b, 0x03, 0x04];
const MAIN_FILE = /\.(shp|gpkg|kml|geojson)$/i;
const COMPANION = /\.(dbf|shx|prj|cpg|gpkg-wal)$/i;
/** What macOS adds to an archive beside each file. */
const CLUTTER = /(^|\/)(__MACOSX\/|\._)/;

/** A zip or a KMZ, whose files are read by these readers. */
export function archiveReader(readers: LayerReader[]): LayerReader {
  return {
    description: "a KMZ or a zip of GIS files",
    recognises(source) {
      if (!SIGNATURE.every((byte, at) => source.bytes[at] === byte)) return false;
      const paths = listing(source)?.map(({ name }) => name);
      if (paths?.some((path) => /^xl\/workbook\./i.test(path))) return false;
      return paths?.some((path) => MAIN_FILE.test(path)) || /\.(zip|kmz)$/i.test(source.name);
    },
    read: (source) => read(source, readers),
  };
}

function read(source: Source, readers: LayerReader[]): GisFile {
  const members = unpack(source);
  const folderOf = ({ name }: InputFile): string => name.replace(/[^/]*$/, "");
  const files = members
    .filter(({ name }) => MAIN_FILE.test(name))
    .map((member) => {
      const companions = members.filter(
        (other) => COMPANION.test(other.name) && folderOf(other) === folderOf(member),
      );
      const inner = new Source({ ...member, companions }, source.options);
      const reader = readers.find((candidate) => candidate.recognises(inner));
      if (!reader) throw inner.refusal("the format is not recognised.");
      const file = reader.read(inner);
      return { ...file, notes: [...file.notes, ...inner.notes] };
    });
  if (files.length === 0) {
    throw source.refusal(
      "this is a packed file, but no Excel workbook, and it holds no Shapefile, GeoPackage, KML or GeoJSON. Unpack it.",
    );
  }
  const { format } = files[0]!;
  return {
    format: format === "kml" ? "kmz" : format,
    layers: files.flatMap(({ layers }) => layers),
    notes: files.flatMap(({ notes }) => notes),
  };
}

/** No file can grow past its stated size, and their sum is checked first. */
function unpack(source: Source): InputFile[] {
  const wanted = ({ name }: UnzipFileInfo): boolean =>
    (MAIN_FILE.test(name) || COMPANION.test(name)) && !CLUTTER.test(name);
  const sizes = listing(source)
    ?.filter(wanted)
    .map(({ size, originalSize }) => Math.max(size, originalSize));
  checkUnpackedSize(sizes?.reduce((sum, size) => sum + size, 0) ?? 0, source.name);
  try {
    return Object.entries(unzipSync(source.bytes, { filter: wanted })).map(([path, bytes]) => ({
      name: `${source.name}/${path}`,
      bytes,
    }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw source.refusal("the archive is cut short, damaged or locked by a password.");
  }
}

function listing(source: Source): UnzipFileInfo[] | undefined {
  const entries: UnzipFileInfo[] = [];
  try {
    unzipSync(source.bytes, { filter: (entry) => entries.push(entry) < 0 });
    return entries;
  } catch {
    return undefined;
  }
}

const unzipSync: typeof Unzip = (...given) =>
  (loadPackage("fflate") as typeof import("fflate")).unzipSync(...given);
