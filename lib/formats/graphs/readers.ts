import type { Reader } from "../source";
import { gmlReader } from "./gml";
import { graphmlReader } from "./graphml";
import { jsonReader } from "./json";
import { repetitaReader } from "./repetita";
import { sndlibReader, sndlibXmlReader } from "./sndlib";
import { stpReader } from "./stp";

/** Those known by their first character come first: their text may quote another format's keywords. */
export const GRAPH_READERS: Reader[] = [
  graphmlReader,
  sndlibXmlReader,
  jsonReader,
  stpReader,
  sndlibReader,
  repetitaReader,
  gmlReader,
];
