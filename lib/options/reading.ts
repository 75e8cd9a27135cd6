import type { InputOf, OptionTable } from "@/lib/model/options/option";
import { choice, columns, FILE, numeric, SWITCH, text, wholeNumber } from "@/lib/model/options/value-types";

export const LINK_FIELDS = ["from", "to", "id", "cost", "delay", "length", "oneWay"] as const;
export const SITE_FIELDS = ["id", "name", "lat", "lon", "x", "y", "role"] as const;

/** The files that may come with a network's own. */
export const FILE_OPTIONS = {
  nodes: {
    type: FILE,
    label: "Sites table",
    help:
      "A table of sites or a layer of points, with names, coordinates, roles, equipment delay or revenue. " +
      "Beside a file of lines, each site joins the nearest point on a line.",
  },
  delays: {
    type: FILE,
    label: "Delays table",
    help: "A second table or matrix that gives the delays, joined to the links by their ends.",
  },
} satisfies OptionTable;

/** What the user may say about a file where its content leaves doubt. */
export const READ_OPTIONS = {
  linkColumns: {
    type: columns(LINK_FIELDS),
    label: "Columns of links",
    help: `Which column of the links holds which field. The fields are ${LINK_FIELDS.join(", ")}.`,
    default: "told from the headers",
  },
  siteColumns: {
    type: columns(SITE_FIELDS),
    label: "Columns of sites",
    help: `Which column of the sites holds which field. The fields are ${SITE_FIELDS.join(", ")}.`,
    default: "told from the headers",
  },
  sheet: {
    type: text("NAME"),
    label: "Sheet of links",
    help: "The sheet of a workbook that lists the links.",
  },
  sitesSheet: {
    type: text("NAME"),
    label: "Sheet of sites",
    help: "The sheet of a workbook that lists the sites.",
  },
  // Not `encoding`, which in the API says how a file is sent.
  textEncoding: {
    type: text("NAME"),
    label: "Text encoding",
    help: "The encoding of a text file, such as `windows-1250` or `shift_jis`.",
    default: "told from the bytes",
  },
  decimalMark: {
    type: choice({ point: "Point: 1,234.5", comma: "Comma: 1.234,5" }),
    label: "Decimal mark",
    help: "The mark before the decimals in a table's figures.",
    default: "told from the figures",
  },
  positions: {
    type: choice({ degrees: "Longitude and latitude", plane: "Places in a drawing" }),
    label: "Positions",
    help: "Whether x and y are longitude and latitude, or places in a drawing, which give no lengths.",
  },
  neighbours: {
    type: wholeNumber(1, 50),
    label: "Links proposed per site",
    help: "For a list of sites alone: to how many of its nearest sites each one gets a candidate link.",
    default: "5",
  },
  matrix: {
    type: choice({ cost: "Costs", delay: "Delays", length: "Lengths" }),
    label: "Cells of the matrix",
    help: "The file is a square table with sites along both edges, and its cells are this figure. An empty cell is no link.",
  },
  twoWay: {
    type: SWITCH,
    label: "All links are two-way",
    help: "Every link may be used in either direction, whatever the file says.",
  },
  lengthUnit: {
    type: choice({ m: "Metres", km: "Kilometres", mi: "Miles", ft: "Feet" }),
    label: "Unit of lengths",
    help: "The unit of lengths that state none.",
  },
  snap: {
    type: numeric(
      "METRES",
      "must be a number of metres, at least 0",
      (metres) => metres >= 0 && metres < Infinity,
    ),
    label: "Metres of gap to close",
    help: "Joins the end of a line to another line that is at most this far away.",
    default: "a few centimetres",
  },
  drops: {
    type: wholeNumber(1, 10),
    label: "Drops offered per site",
    help:
      "A site beside the lines gets a candidate drop to each of its N nearest lines, and the solver chooses. " +
      "No path passes through such a site from one drop to another.",
    default: "1",
  },
  crs: {
    type: text("EPSG:N", "must be a coordinate system, such as EPSG:25832"),
    label: "Coordinate system",
    help: "The coordinate system, where the file names none or a wrong one.",
    default: "the file's",
  },
  layer: {
    type: text("NAME"),
    label: "Layer of lines",
    help: "Which lines to take from a file with several layers.",
  },
  sitesLayer: {
    type: text("NAME"),
    label: "Layer of sites",
    help: "Which points or buildings to take from a file with several layers.",
  },
} satisfies OptionTable;

/** As a form holds them, with numbers still in text. */
export type TypedReadOptions = InputOf<typeof READ_OPTIONS>;
