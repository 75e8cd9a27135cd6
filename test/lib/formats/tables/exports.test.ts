// Tables and graphs as other programs export them.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { poseProblem } from "@/lib/formats/pose";
import { book, measured, readTable } from "./tables";

const lines = (text) => `${text.replaceAll(" / ", "\n")}\n`;
const read = (text, options = {}) => readTable(lines(text), options);
const ends = ({ links }) =>
  links.map(({ from, to, oneWay }) => `${from}${oneWay ? ">" : "-"}${to}`).join(" ");
const ids = ({ sites }) => sites.map(({ id }) => id).join(" ");

test.each([
  [
    "ports by name",
    "side_a_device,side_a_name,side_b_device,side_b_name / R,p,S,q",
    "R-S",
    '"side_a_device" and',
  ],
  ["ports under surer headers", "from,to,Device A,Device B / Gi0/1,Gi0/2,R,S", "R-S", "--link-columns"],
  ["one site for all devices", "Site A,Device A,Site B,Device B / HQ,R,HQ,S", "R-S", '"Device A" and'],
  ["ids with a fraction", "from,to / 1,2.0 / 2,1e+05", "1-2 2-100000", '"2.0" are read as 2'],
  ["such ids without a header", "1.0 2.0 5.5 / 2.0 3.0 6.5", "1-2 2-3", "no header"],
  ["ids with true fractions", "from,to / 1.0,1.1 / 1,1.1", "1.0-1.1 1-1.1", ""],
  ["placeholders", "from,to / A,B / A,— / TBD,B / B,NA", "A-B", "is missing"],
  ["NA among codes", "from,to / EU,NA", "EU-NA", ""],
  ["lost probes", "from,to,rtt,loss % / A,B,0,100 / A,C,3,50", "A-C", "no answer: 1 link, A to B"],
  ["probes without replies", "from,to,rtt,received / A,B,,0 / A,C,3,4", "A-C", "no answer"],
  ["a loss in dB", "from,to,delay,loss / A,B,2,1 / A,C,3,100", "A-B A-C", ""],
  ["a timeout", "from,to,delay / A,B,timeout / A,C,3", "A-C", "no route"],
  ["a delay of 0", "from,to,delay / A,B,0 / A,C,3", "A-B A-C", "delay of 0"],
  [
    "pairs without a route",
    "from,to,cost / A,X,1 / A,Y, / A,Z,2 / B,X,NULL / B,Y,3 / B,Z,-1",
    "A-X A-Z B-Y",
    "3 links",
  ],
  ["a forgotten price", "from,to,cost / A,B,1 / A,C, / B,C,2", "A-B A-C B-C", ""],
  [
    "streets",
    "u,v,osmid,oneway,length / 1,2,7,False,50 / 2,1,7,False,50 / 3,2,8,True,9",
    "1-2 3-2",
    "metres",
  ],
])("a table with %s", (_, text, links, note) => {
  const network = read(text);
  expect(ends(network)).toBe(links);
  if (note) expect(network.notes.join()).toContain(note);
  else expect(network.notes).toEqual([]);
});

test("an id that a spreadsheet cut short is refused", () => {
  expect(() => read("from,to / 1,2.51903E+11")).toThrow(/line 2: .*cut the site/);
});

test("a file of delays may lack a figure, and spell a site loosely", () => {
  const delays = lines("from,to,delay / Avon.,1.0,4 / 1,2,n/a / Avon,2,5");
  expect(measured(lines("from,to,cost / Avon,1,7 / 1,2,8 / Avon,2,9"), { delays }).links).toEqual([
    "Avon-1 7 4",
    "Avon-2 9 5",
  ]);
});

describe("a matrix", () => {
  const costs = (text) => measured(lines(text), { matrix: "cost" }).links.map((link) => link.slice(0, -2));
  test.each([
    ["-1", ",A,B,C / A,0,5,-1 / B,5,0,7 / C,-1,7,0", ["A-B 5", "B-C 7"]],
    ["99999", ",A,B,C / A,0,5,99999 / B,5,0,7 / C,99999,7,0", ["A-B 5", "B-C 7"]],
    ["a price of 999", ",A,B,C / A,,500,999 / B,,,700 / C,,,", ["A-B 500", "A-C 999", "B-C 700"]],
    ["dashes for units and remarks", ",A,B,Remarks / ,-,-, / A,0,5,new / B,5,0,", ["A-B 5"]],
    ["no names", "0 5 9 / 5 0 7 / 9 7 0", ["1-2 5", "1-3 9", "2-3 7"]],
    ["no names and a count", "3 / 0 5 9 / 5 0 7 / 9 7 0", ["1-2 5", "1-3 9", "2-3 7"]],
    ["no names and dashes", "-,5,- / 5,-,7 / -,7,-", ["1-2 5", "2-3 7"]],
    ["no names and one half", "0 / 5,0 / 9,7,0", ["2-1 5", "3-1 9", "3-2 7"]],
    ["names only on top", "A,B,C / 0,5,9 / 5,0,7 / 9,7,0", ["A-B 5", "A-C 9", "B-C 7"]],
    ["numbers for names", ",10,20 / 10,,5 / 20,5,", ["10-20 5"]],
    ["numbers for names and a 0 in the corner", "0,1,2 / 1,0,5 / 2,5,0", ["1-2 5"]],
  ])("with %s", (_, text, links) => expect(costs(text)).toEqual(links));

  test("whose first row could be sites or figures is refused until its corner tells", () => {
    const text = ",5,9,4 / 5,,7,3 / 9,7,,2 / 4,3,2,";
    expect(() => costs(text)).toThrow('Write "site"');
    expect(costs(`site${text}`)).toEqual(["5-9 7", "5-4 3", "9-4 2"]);
    expect(costs(`0${text}`)).toHaveLength(6);
  });

  test("without names is no list of links", () => {
    expect(() => read("0 5 9 / 5 0 7 / 9 7 0")).toThrow("--matrix");
  });
});

describe("a length without a unit", () => {
  const PLACES = "id,lat,lon\nA,47.5,9.5\nB,47.6,9.5\n";
  test.each([
    ["from,to,length / A,B,12", {}, "12", /a guess.*--length-unit/],
    ["from,to,length,length_m / A,B,0.1,11100", {}, "11.1", /"length_m".*--link-columns/],
    ["from,to,length / A,B,12000", { nodes: PLACES }, "12", /in m, .*--length-unit/],
    ["from,to,length / A,B,0.1", { nodes: PLACES }, "11.12", /in degrees/],
    ["from,to,length / A,B,12000", { nodes: PLACES, lengthUnit: "km" }, "12000", /in km\.$/m],
    [
      "source,target,osm_id,length,x1,y1,x2,y2 / 1,2,7,0.01,9.5,47.50001,9.5,47.51001",
      {},
      "1.11",
      /in degrees/,
    ],
    ["from,to,highway,length / A,B,residential,0.4", {}, "0.4", /a guess/],
    ["from,to,highway,length / A,B,I-80,320", {}, "320", /a guess/],
    ["from,to,highway,length / A,B,residential,3200", {}, "3.2", /metres; --length-unit/],
  ])("in %s", (text, options, km, note) => {
    const { links, notes } = measured(lines(text), options);
    expect(links[0].split(" ")[1]).toBe(km);
    expect(notes).toMatch(note);
  });
});

describe("a table of sites", () => {
  const withSites = (text, options = {}) =>
    read("from,to / AVO,BRE / BRE,CLY", { nodes: lines(text), ...options });
  test.each([
    ["codes in another column", "iata,name / AVO,Avon / BRE,Brent / CLY,Clyde", "--site-columns"],
    ["no known header for its ids", "clli,lat,lon / AVO,1,2 / BRE,2,3 / CLY,3,4", '"clli"'],
    ["only some sites", "id,role / AVO,root", "2 sites that sites.csv lacks"],
    ["units", "id,lat,lon,demand / ,°N,decimal degrees,Mbps / AVO,1,2,3", "part of the header"],
    ["dashes for units", "id,lat,lon / ,-,- / AVO,1,2", "2 sites"],
    ["half a position", "id,lat,lon / AVO,n/a,2", "no position for AVO"],
    ["a total of positions", "id,lat,lon / AVO,60,2 / BRE,61,3 / Total,121,5", "as a total"],
    ["a total", "id,homes / AVO,1 / BRE,2 / Total,3", "as a total"],
    ["a sum without a label", "id,lat,lon,homes / AVO,1,2,1 / BRE,2,3,2 / ,,,3", "as a total"],
  ])("may have %s", (_, text, note) => {
    const network = withSites(text);
    expect(ids(network)).toBe("AVO BRE CLY");
    expect(network.notes.join()).toContain(note);
  });

  test("keeps the ids that the user chose", () => {
    expect(() => withSites("iata,name / AVO,Avon", { siteColumns: { id: "name" } })).toThrow(
      "--site-columns",
    );
  });

  test("takes n/a and 0, 0 for no position, except in a made-up grid", () => {
    const positions = (text) => withSites(`id,lat,lon / ${text}`).sites.map(({ position }) => position);
    expect(positions("AVO,47.5,9.5 / BRE,0,0 / CLY,n/a,n/a")).toEqual([[9.5, 47.5], undefined, undefined]);
    expect(positions("AVO,0,0 / BRE,0,10")[0]).toEqual([0, 0]);
  });

  test("has its unused numbers named", () => {
    const network = withSites("id,homes,revenue,max_delay,delay,owner / BRE,4,5,6,1,x");
    const unused = (request) => poseProblem(network, request).notes.at(-1);
    expect(unused({})).toBe('These columns of numbers about the sites are not used: "homes", "revenue".');
    const { notes } = poseProblem(withSites("id,homes,revenue / BRE,4,5"), {
      maximize: "revenue",
      budget: 5,
    });
    expect(notes.at(-1)).toMatch(/not used: "homes"\.$/);
  });
});

test.each([
  [["A", "B", "C"], [0, 2], "A-C"],
  [["A", "B", "C"], [1, 3], "A-C"],
  [[1, 2, 3], [0, 2], "1-3"],
  [[2, 1, 0], [0, 1], "0-1"],
  [["A", "B"], [{ id: "B" }, { id: "A" }], "B-A"],
])("among the nodes %j, the ends %j are %s", (nodes, [source, target], link) => {
  expect(
    ends(read(JSON.stringify({ nodes: nodes.map((id) => ({ id })), links: [{ source, target }] }))),
  ).toBe(link);
});

describe("a workbook", () => {
  const rows = [
    ["from", "to", "cost"],
    ["A", "B", 1],
    ["B", "C", 2],
  ];
  function edited(before, after, path = "xl/worksheets/sheet1.xml", sheets = { Links: { rows } }) {
    const parts = unzipSync(book(sheets).bytes);
    parts[path] = strToU8(strFromU8(parts[path]).replace(before, after));
    return readTable({ name: "book", bytes: zipSync(parts) });
  }

  test.each([
    ['<row r="3"', '<row hidden="1" r="3"', "hidden rows, which are read like the others: 3."],
    ["<sheetData>", '<cols><col min="3" max="2000000000" hidden="1"/></cols>$&', "like the others: C."],
    ['name="Links"', '$& state="hidden"', "is read all the same", "xl/workbook.xml"],
    [
      'name="Old"',
      '$& state="hidden"',
      'not read: "Old"',
      "xl/workbook.xml",
      { Old: { rows: rows.slice(0, 2) }, New: { rows } },
    ],
  ])("says what is hidden by %s %s", (before, after, note, path?, sheets?) => {
    const network = edited(before, after, path, sheets);
    expect(ends(network)).toBe("A-B B-C");
    expect(network.notes.join()).toContain(note);
  });

  test("is read by the cells that it has", () => {
    expect(ends(edited("</sheetData>", '$&<hyperlinks><hyperlink ref="A1:XFD1048576"/></hyperlinks>'))).toBe(
      "A-B B-C",
    );
    expect(() => edited('r="C3"', 'r="C2000000000"')).toThrow("outside Excel's grid");
    expect(() => edited('r="C3"', 'r="ZZZZZZ3"')).toThrow("outside Excel's grid");
  });

  test("of GNPy has its amplifiers where two links meet", () => {
    const spans = ["AB", "BC", "CD", "DE", "EF"].map(([a, z]) => [a, z, 50, 50]);
    const types = [
      ["A", "ILA"],
      ["B", ""],
      ["C", "ROADM"],
      ["D", "ILA"],
      ["E", "FUSED"],
      ["F", ""],
    ];
    const network = readTable(
      book({
        Nodes: { rows: [["City", "Type"], ...types] },
        Links: { rows: [["Node A", "Node Z", "Distance (km)", "Distance (km)"], ...spans] },
      }),
    );
    expect(network.terminals).toEqual(["A", "C", "F"]);
  });
});
