// While a GIS has a GeoPackage open, its saved edits lie in a log beside it. Our SQLite cannot open such a log, so its
// pages are copied into place here, by https://www.sqlite.org/fileformat2.html#the_write_ahead_log.
import { Source, type InputFile } from "../../source";

const HEADER = 32;
const FRAME_HEADER = 24;
const MAGIC = 0x377f0682;

/** A database as of the last transaction that its log holds in full. Undefined if the log holds none. */
export function withLog(database: Uint8Array, log: InputFile): Uint8Array | undefined {
  const { bytes } = log;
  if (bytes.length <= HEADER) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const damaged = (): Error =>
    new Source(log).refusal(
      "this log of edits is damaged, or is another file's. Close the GeoPackage in your GIS, and try again.",
    );
  const pageSize = view.getUint32(8);
  const ownPageSize = database[16]! * 256 + database[17]! * 65_536;
  let [first, second] = [0, 0];
  const little = view.getUint32(0) === MAGIC;
  const add = (start: number, length: number): void => {
    for (let at = start; at < start + length; at += 8) {
      first = (first + view.getUint32(at, little) + second) >>> 0;
      second = (second + view.getUint32(at + 4, little) + first) >>> 0;
    }
  };
  const sumsTo = (at: number): boolean => view.getUint32(at) === first && view.getUint32(at + 4) === second;
  add(0, 24);
  if (view.getUint32(0) >>> 1 !== MAGIC >>> 1 || pageSize !== ownPageSize || !sumsTo(24)) throw damaged();

  const frames: number[] = [];
  let [committed, pages] = [0, 0];
  // A log is reused, so it ends at the first frame that is left from before.
  for (let at = HEADER; at + FRAME_HEADER + pageSize <= bytes.length; at += FRAME_HEADER + pageSize) {
    add(at, 8);
    add(at + FRAME_HEADER, pageSize);
    if (view.getBigUint64(at + 8) !== view.getBigUint64(16) || !sumsTo(at + 16)) break;
    frames.push(at);
    if (view.getUint32(at + 4) > 0) [committed, pages] = [frames.length, view.getUint32(at + 4)];
  }
  if (committed === 0) return undefined;
  if (pages * pageSize > database.length + bytes.length) throw damaged();
  const current = new Uint8Array(pages * pageSize);
  current.set(database.subarray(0, current.length));
  for (const at of frames.slice(0, committed)) {
    const page = view.getUint32(at);
    if (page >= 1 && page <= pages)
      current.set(bytes.subarray(at + FRAME_HEADER, at + FRAME_HEADER + pageSize), (page - 1) * pageSize);
  }
  return current;
}
