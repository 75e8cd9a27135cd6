import { expect, test } from "vitest";
import { readNetwork } from "@/lib/formats/read";
import {
  degrees,
  file,
  geojson,
  inSystem,
  line,
  lines,
  metresBetween,
  notesOf,
  point,
  readDrawn,
  SITES,
  STREETS,
} from "./files";

const A = point([0, 0], { name: "A" });
const B = (place) => point(place, { name: "B" });
const ACROSS = line([
  [0, 0],
  [200, 0],
]);

test.each([
  [
    "ends that miss by centimetres",
    [
      ACROSS,
      line([
        [200.03, 0.04],
        [200, 100],
      ]),
      B([200, 100]),
    ],
    300,
  ],
  [
    "a line that ends on another",
    [
      ACROSS,
      line([
        [50, 100],
        [50, 0.05],
      ]),
      B([50, 100]),
    ],
    150,
  ],
  [
    "a shared vertex",
    [
      line([
        [0, 0],
        [50, 0],
        [200, 0],
      ]),
      line([
        [50, -80],
        [50, 0],
        [50, 100],
      ]),
      B([50, 100]),
    ],
    150,
  ],
  [
    "lines that merely cross",
    [
      ACROSS,
      line([
        [50, -80],
        [50, 100],
      ]),
      B([50, 100]),
    ],
    Infinity,
  ],
  [
    "a line that ends on itself",
    [
      line([
        [0, 0],
        [200, 0],
        [200, 100],
        [50, 100],
        [50, 0],
      ]),
      B([50, 100]),
    ],
    150,
  ],
  [
    "a gap of metres",
    [
      ACROSS,
      line([
        [50, 100],
        [50, 3],
      ]),
      B([50, 100]),
    ],
    Infinity,
  ],
  [
    "parts in any order and direction",
    [
      lines([
        [
          [200, 100],
          [200, 0],
        ],
        [
          [0, 0],
          [100, 0],
        ],
        [
          [200, 0],
          [100, 0],
        ],
      ]),
      B([200, 100]),
    ],
    300,
  ],
  [
    "parts that branch",
    [
      lines([
        [
          [0, 0],
          [200, 0],
        ],
        [
          [50, 0],
          [50, 100],
        ],
      ]),
      B([50, 100]),
    ],
    150,
  ],
  [
    "parts that lie apart",
    [
      lines([
        [
          [0, 0],
          [20, 0],
        ],
        [
          [50, 0],
          [50, 100],
        ],
      ]),
      B([50, 100]),
    ],
    Infinity,
  ],
  ["a site beside a line", [ACROSS, B([120, -25])], 145],
  ["a site beyond a line's end", [ACROSS, B([230, 40])], 250],
  ["two sites on one spot", [ACROSS, point([90, 0], { name: "C" }), B([90, 0])], 90],
  [
    "a tee on a line of 20 km",
    [
      line([
        [0, 0],
        [20_000, 0],
      ]),
      line([
        [9000, 0],
        [9000, 100],
      ]),
      B([9000, 100]),
    ],
    9100,
  ],
])("%s", (_, features, metres) => {
  expect(metresBetween(readDrawn([A, ...features]), "A", "B")).toBe(metres);
});

test("a gap is reported with the --snap that closes it, and is then crossed at its true length", () => {
  const features = [
    A,
    ACROSS,
    line(
      [
        [50, 100],
        [50, 3],
      ],
      { kind: "verge", cost: 9 },
    ),
    B([50, 100]),
  ];
  const [, snap] =
    /in 2 separate parts\. The narrowest gap .* is 3 m wide, at junction-2 .*; --snap (\S+) closes it/.exec(
      notesOf(readDrawn(features)),
    );
  const closed = readDrawn(features, { snap: Number(snap) });
  expect(metresBetween(closed, "A", "B")).toBe(150);
  expect(closed.links.at(-1)).toMatchObject({ id: "gap-1", closesGap: true, attributes: { kind: "verge" } });
  expect(closed.links.at(-1).attributes).not.toHaveProperty("cost");
  expect(notesOf(closed)).toContain("--snap closed 1 gap");
  expect(metresBetween(readDrawn(features, { snap: 2.9 }), "A", "B")).toBe(Infinity);
});

test("a split line's pieces keep its id, its attributes and its shape", () => {
  const { links, notes } = readDrawn([
    A,
    B([150, 100]),
    line(
      [
        [0, 0],
        [0, 100],
        [300, 100],
      ],
      { id: "D7", cost: 40 },
    ),
  ]);
  expect(links).toMatchObject([
    {
      id: "D7/1",
      from: "A",
      to: "B",
      portion: [0, expect.closeTo(0.625, 4)],
      attributes: { file_id: "D7", cost: "40" },
      route: { length: 3 },
    },
    { id: "D7/2", from: "B", portion: [expect.closeTo(0.625, 4), 1] },
  ]);
  expect(notes).toContain("1 line had to be split, into 2 links called ID/1, ID/2 and so on.");
});

test("lines join across the antimeridian", () => {
  const features = [
    point([179.9, 0], { name: "A" }),
    B([-179.9, 0]),
    line([
      [179.9, 0],
      [179.95, 0],
      [180, 0],
    ]),
    line([
      [-180, 0],
      [-179.9, 0],
    ]),
  ];
  expect(metresBetween(readNetwork(geojson(features, (place) => place)), "A", "B")).toBe(22_264);
});

test("points without roles are the terminals, and junctions are not", () => {
  const nodes = geojson(SITES.map((site) => point(site.coordinates, { name: site.properties.name })));
  expect(readDrawn(STREETS, {}, nodes).terminals).toEqual(["Hub", "Mill", "Café"]);
});

test("a site with swapped coordinates is refused, and one without any is named", () => {
  const [lon, lat] = degrees([0, 0]);
  expect(() => readDrawn(STREETS, {}, file("s.csv", `name,lat,lon\nHub,${lon},${lat}\n`))).toThrow(
    /Hub.*from the nearest line\. Are the two swapped/,
  );
  expect(() => readDrawn(STREETS, {}, file("s.csv", `name,lat,lon\nHub,${lat},${lon}\nLost,,\n`))).toThrow(
    /s\.csv, line 3: unknown site "Lost".*no position/,
  );
});

test("ids that two files have in common by chance are different sites", () => {
  const poles = [
    point([0, 0], { id: 1 }),
    point([200, 0], { id: 2 }),
    line(
      [
        [0, 0],
        [200, 0],
      ],
      { from: 1, to: 2 },
    ),
  ];
  const network = readDrawn(poles, {}, geojson([point([50, 10], { id: 1 }), point([170, 20], { id: 2 })]));
  expect([
    network.terminals,
    metresBetween(network, "1", "2"),
    metresBetween(network, "point-1", "point-2"),
  ]).toEqual([["1", "2"], 150, 200]);
});

test("named ends outrank the drawing, whichever way a line was drawn", () => {
  const network = readDrawn([
    line(
      [
        [100, 0],
        [50, 5],
        [0, 0],
      ],
      { from: "A", to: "M" },
    ),
    line(
      [
        [102, 1],
        [200, 0],
      ],
      { from: "M", to: "B" },
    ),
  ]);
  expect(network.links.map(({ from, to }) => from + to)).toEqual(["AM", "MB"]);
  expect(network.sites[0].position).toEqual(degrees([0, 0]).map((value) => expect.closeTo(value, 7)));
});

test("from and to that are street names do not join lines", () => {
  const named = (path) => line(path, { from: "Main St", to: "Oak St" });
  const network = readDrawn([
    A,
    B([200, 300]),
    named([
      [0, 0],
      [200, 0],
    ]),
    line([
      [200, 0],
      [200, 300],
    ]),
    named([
      [200, 300],
      [0, 300],
    ]),
  ]);
  expect(metresBetween(network, "A", "B")).toBe(500);
  expect(notesOf(network)).toContain('"from" and "to" do not fit where the lines meet');
});

test("fields of any name are the ends if they hold the codes of the points there", () => {
  const points = [0, 1, 2, 3].map((at) => point([100 * at, 0], { pt_code: `P${at}` }));
  const spans = [0, 1, 2].map((at) =>
    line(
      [
        [100 * at + 1, 0],
        [100 * at + 99, 0],
      ],
      { up: `P${at}`, down: `P${at + 1}` },
    ),
  );
  expect(metresBetween(readDrawn(spans, {}, geojson(points)), "P0", "P3")).toBe(294);
});

test("a line that misses the site it names follows its drawing to another, or is carried on", () => {
  const sites = [A, B([1000, 0]), point([0, 400], { name: "C" })];
  const good = [
    line(
      [
        [0, 0],
        [0, 400],
      ],
      { from: "A", to: "C" },
    ),
    line(
      [
        [0, 400],
        [1000, 400],
        [1000, 0],
      ],
      { from: "C", to: "B" },
    ),
  ];
  expect(
    metresBetween(
      readDrawn([
        ...sites,
        ...good,
        line(
          [
            [0, 0],
            [0, 400],
          ],
          { from: "A", to: "B" },
        ),
      ]),
      "A",
      "B",
    ),
  ).toBe(1800);
  expect(
    metresBetween(
      readDrawn([
        ...sites,
        ...good,
        line(
          [
            [0, 0],
            [300, 0],
          ],
          { from: "A", to: "B" },
        ),
      ]),
      "A",
      "B",
    ),
  ).toBe(1000);
});

test("one-way lines hold, but not one-way streets", () => {
  const read = (properties) =>
    readDrawn([
      A,
      B([200, 0]),
      line(
        [
          [0, 0],
          [200, 0],
        ],
        properties,
      ),
    ]);
  expect(metresBetween(read({ oneway: "yes" }), "B", "A")).toBe(Infinity);
  expect(metresBetween(read({ oneway: "yes", highway: "primary" }), "B", "A")).toBe(200);
});

const CORNERS = [
  [0, 0],
  [100, 0],
  [100, 400],
  [1000, 400],
  [1000, 450],
];
const mercator = inSystem("EPSG:3857");
const onMap = (a, b) => Math.hypot(mercator(a)[0] - mercator(b)[0], mercator(a)[1] - mercator(b)[1]);

test.each([
  ["km with slack", "length", (metres) => metres * 0.0011, 1595, 'field "length", in km'],
  ["metres", "length", (metres) => metres * 1.1, 1595, "converted from m to km"],
  ["feet", "LENGTH", (metres) => (metres * 1.1) / 0.3048, 1595, "converted from ft to km"],
  ["a unit in the name", "len_mi", (metres) => metres / 804.672, 2900, "converted from mi to km"],
  ["a unit in the cell", "length", (metres) => `${metres * 2} m`, 2900, 'field "length"'],
  ["web-mercator's metres", "length", (_, a, b) => onMap(a, b), 1450, "in the map's units"],
  ["the GIS's own field", "Shape_Leng", (metres) => metres * 1.2, 1450, "in the map's units"],
  [
    "another row's length",
    "Length",
    (metres) => ({ 100: 400, 400: 100, 900: 50, 50: 900 })[metres] * 3.28,
    1450,
    "not used as the length",
  ],
])("a field of lengths: %s", (_, field, valueOf, total, note) => {
  const spans = CORNERS.slice(1).map((b, at) => {
    const a = CORNERS[at];
    return line([a, b], { [field]: valueOf(Math.hypot(a[0] - b[0], a[1] - b[1]), a, b) });
  });
  const network = readDrawn([A, B(CORNERS.at(-1)), ...spans]);
  expect(metresBetween(network, "A", "B")).toBe(total);
  expect(notesOf(network)).toContain(note);
});

test("two fields of lengths that differ are refused, until one is named", () => {
  const features = [
    A,
    B([200, 0]),
    line(
      [
        [0, 0],
        [200, 0],
      ],
      { duct_length: 200, cable_length: 230 },
    ),
  ];
  expect(() => readDrawn(features)).toThrow(
    '"duct_length", "cable_length"; choose with --link-columns length=FIELD',
  );
  expect(metresBetween(readDrawn(features, { linkColumns: { length: "cable_length" } }), "A", "B")).toBe(230);
});

test("a drawing with figures of its own needs no coordinate system", () => {
  const network = readNetwork(
    geojson(
      [
        A,
        B([900, 0]),
        line(
          [
            [0, 0],
            [900, 0],
          ],
          { cost: 3, delay: 2 },
        ),
      ],
      (place) => place,
    ),
  );
  expect(network).toMatchObject({
    coordinates: "plane",
    links: [{ from: "A", to: "B", attributes: { cost: "3", delay: "2" } }],
  });
});
