import { describe, expect, test } from "vitest";
import { InputError } from "@/lib/model/errors";
import { readNetwork } from "@/lib/formats/read";
import { DIAMOND, file, read } from "./samples";

const STP = `33d32945 STP File, STP Format Version 1.0
Section Graph
Nodes 3
Edges 1
E 1 2 5 1.5
A 2 3 4 2  # one way
End
SECTION Terminals
Terminals 2
Root 2
T 1
T 3
END
SECTION Coordinates
DD 1 10 -20
END
EOF
`;

function expectRefusal(action, message) {
  expect(action).toThrow(InputError);
  expect(action).toThrow(message);
}

describe("STP", () => {
  test("is recognised by content, whatever its name", () => {
    expect(read(STP)).toMatchObject({
      format: "stp",
      root: "2",
      terminals: ["1", "3"],
      coordinates: "plane",
      sites: [{ id: "1", position: [10, -20] }, { id: "2" }, { id: "3" }],
      links: [
        { id: "1", from: "1", to: "2", attributes: { cost: "5", delay: "1.5" }, line: 5 },
        { id: "2", from: "2", to: "3", oneWay: true },
      ],
    });
  });

  test("may have its root in the Graph section", () => {
    expect(read(STP.replace("Root 2\n", "").replace("Edges", "Root 3\nEdges")).root).toBe("3");
  });

  test.each([
    ["E 1 2 5 1.5", "E 1 4 5 1", 'line 5: unknown site "4"'],
    ["E 1 2 5 1.5", "E 1 2", "line 5: the cost is missing"],
    ["E 1 2 5 1.5", "E 1 2 -5 1", "line 5: the cost is negative"],
    ["E 1 2 5 1.5", "E 1 2 5 fast", 'line 5: the delay is not a number: "fast"'],
    ["T 3", "T 0", 'line 12: unknown site "0"'],
    ["Edges 1", "Edges 2", "line 4: the file announces 2 edges but lists 1"],
    ["Nodes 3", "Nodes 9999999999", "line 3: Nodes must be from 1 to"],
    [/T 3[^]*/, "", "has no END"],
  ])("refuses %s changed to %j", (good, bad, message) => {
    expectRefusal(() => read(STP.replace(good, bad)), message);
  });

  test("takes names, degrees and roles from a sites table", () => {
    const network = read(STP, "id,name,lat,lon,role\n3,Oslo,59.9,10.7,terminal\n");
    expect(network).toMatchObject({ coordinates: "degrees", root: "2", terminals: ["3"] });
    expect(network.sites.map((site) => site.position)).toEqual([undefined, undefined, [10.7, 59.9]]);
  });
});

describe("a CSV of links", () => {
  test.each([
    ["semicolons", DIAMOND.replaceAll(",", ";")],
    ["tabs", DIAMOND.replaceAll(",", "\t")],
    ["a byte-order mark and CRLF", `\ufeff${DIAMOND.replaceAll("\n", "\r\n")}`],
    ["spaces and quotes", DIAMOND.replace(/\w+/g, ' "$&" ')],
    ["other headers", DIAMOND.replace("id,from,to", "ID,Source,Target")],
  ])("reads the same with %s", (_, text) => {
    expect(read(text)).toEqual(read(DIAMOND));
  });

  test("keeps a blank cell between tabs in its place", () => {
    expect(read("from\tto\tcost\tdelay\nA\tB\t\t2\n").links[0].attributes).toEqual({ cost: "", delay: "2" });
  });

  test("reads UTF-16 and Windows-1252", () => {
    const text = "from,to,cost\nZürich,B,1\n";
    for (const bytes of [Buffer.from(`\ufeff${text}`, "utf16le"), Buffer.from(text, "latin1")]) {
      expect(readNetwork({ name: "x", bytes }).sites[0].id).toBe("Zürich");
    }
  });

  test("numbers links by position, also past a loop", () => {
    const network = read("from,to,cost,one_way\nA,A,1,\nA,B,1,yes\n");
    expect(network.links).toMatchObject([{ id: "2", oneWay: true }]);
    expect(network.notes).toEqual([expect.stringContaining("to itself")]);
  });

  test("finds the sites of a table by id or name", () => {
    const network = read(
      "from,to,cost\nOslo,b,1\n",
      "id,name,role\na,Oslo,Root\nb,Bergen,terminal\nc,Moss,\n",
    );
    expect(network).toMatchObject({ root: "a", terminals: ["b"], links: [{ from: "a", to: "b" }] });
    expect(network.sites).toHaveLength(3);
  });

  test.each([
    ["", "the file is empty"],
    ["%PDF\0", "not a text file"],
    ["Dear all,\nhello", "the format is not recognised"],
    ["from,to,cost\n", "no link"],
    ['from,to,cost\n\n"A\nA",B,1\n\nA,,1\n', "line 6: the site that the link runs to is missing"],
    ["from,to,cost,delay\nA,B,1,200,3\n", "line 2: the row has 5 cells, but the header has 4"],
    ['from,to,cost\nA,B,1\n"A,C,1\nA,D,1\n', "line 3: a quote is never closed"],
    ["from,to,cost,cost\nA,B,1,2\n", 'line 1: two columns are called "cost"'],
    ["id,from,to,cost\nx,A,B,1\nx,B,C,1\n", 'line 3: the link id "x" is already used on line 2'],
  ])("refuses %j", (text, message) => {
    expectRefusal(() => readNetwork(file("net.csv", text)), message);
  });

  test.each([
    ["id\nX\n", 'sites.csv: no site is an end of a link in net.csv, such as "A"'],
    ["id\nA\nB\nA\n", 'sites.csv, line 4: site "A" is already on line 2'],
    ["id,role\nA,root\nB,termnal\n", 'line 3: unknown role "termnal"'],
    ["id,lat,lon\nA,95,1\n", "line 2: the latitude 95 is not between -90 and 90"],
    ["id,lat,lon\nA,5,\n", "line 2: the longitude is missing"],
  ])("refuses the sites %j", (sites, message) => {
    expectRefusal(() => read("from,to,cost\nA,B,1\n", sites), message);
  });
});
