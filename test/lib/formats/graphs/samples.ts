/** One network in every graph format: A to B is 10 and B to C is 20, in the attribute `figure`. */
const json = (value) => `${JSON.stringify(value, null, 1)}\n`;
const places = [
  ["A", 10.75, 59.91],
  ["B", 5.32, 60.39],
  ["C", 10.4, 63.43],
] as const;
const links = [
  ["A", "B", 10],
  ["B", "C", 20],
] as const;
const arcs = links.flatMap(
  ([a, b, size]) =>
    [
      [a, b, size - 1],
      [b, a, size],
    ] as const,
);
const each = (items, line) => items.map(line).join("\n");

export const SAMPLES = [
  {
    format: "graphml",
    figure: "cost",
    coordinates: "degrees",
    text: `<?xml version="1.0"?>
<graphml>
<key id="a" for="node" attr.name="Longitude"/><key id="b" for="node" attr.name="Latitude"/>
<key id="c" for="edge" attr.name="cost"/><key id="d" for="node" attr.name="label"><default>Tromsø</default></key>
<graph edgedefault="undirected">
${each(places, ([id, x, y]) => `<node id="${id}"><data key="a">${x}</data><data key="b">${y}</data></node>`)}
${each(links, ([a, b, size]) => `<edge source="${a}" target="${b}"><data key="c">${size}</data></edge>`)}
</graph>
</graphml>
`,
  },
  {
    format: "gml",
    figure: "cost",
    coordinates: "degrees",
    text: `graph [
${each(places, ([id, x, y]) => `node [ id "${id}" label "Tromsø" Longitude ${x} Latitude ${y} ]`)}
${each(links, ([a, b, size]) => `edge [ source "${a}" target "${b}" cost ${size} ]`)}
]
`,
  },
  {
    format: "sndlib",
    figure: "cost",
    coordinates: "degrees",
    text: `?SNDlib native format; type: network; version: 1.0
NODES (
${each(places, ([id, x, y]) => `${id} ( ${x} ${y} )`)}
)
LINKS (
${each(arcs, ([a, b, size]) => `${a}${b} ( ${a} ${b} ) 0 0 0 0 ( 40 ${size}.00 80 99 )`)}
)
`,
  },
  {
    format: "sndlib-xml",
    figure: "cost",
    coordinates: "degrees",
    text: `<network><networkStructure><nodes>
${each(places, ([id, x, y]) => `<node id="${id}"><coordinates><x>${x}</x><y>${y}</y></coordinates></node>`)}
</nodes><links>
${each(arcs, ([a, b, size]) => `<link id="${a}${b}"><source>${a}</source><target>${b}</target><setupCost>${size}</setupCost></link>`)}
</links></networkStructure></network>
`,
  },
  {
    format: "repetita",
    figure: "delay",
    coordinates: "degrees",
    text: `NODES 3
label x y
${each(places, (place) => place.join(" "))}

EDGES 4
label src dest weight bw delay
${each(arcs, ([a, b, size]) => `${a}${b} ${"ABC".indexOf(a)} ${"ABC".indexOf(b)} 1 100 ${size}`)}
`,
  },
  {
    format: "stp",
    figure: "cost",
    coordinates: "none",
    text: `33D32945 STP File, STP Format Version 1.0
SECTION Graph
Nodes 3
Edges 2
Budget 25
HopLimit 2
E 1 2 10
E 2 3 20
END
SECTION ProfitableVertices
ProfitableVertices 1
PV 3 7
END
EOF
`,
  },
  // These lengths are far below the great circle, so the positions cannot be degrees.
  {
    format: "node-link",
    figure: "length",
    coordinates: "plane",
    text: json({
      nodes: places.map(([id, x, y]) => ({ id, name: "Tromsø", pos: [x, y] })),
      edges: links.map(([source, target, dist]) => ({ source, target, dist })),
    }),
  },
  {
    format: "geojson",
    figure: "cost",
    coordinates: "degrees",
    text: json({
      type: "FeatureCollection",
      features: [
        ...places.map(([id, x, y]) => ({
          properties: { id },
          geometry: { type: "Point", coordinates: [x, y] },
        })),
        ...links.map(([, , cost], at) => ({
          properties: { cost },
          geometry: { type: "LineString", coordinates: [places[at].slice(1), places[at + 1].slice(1)] },
        })),
      ],
    }),
  },
  {
    format: "gnpy",
    figure: "length",
    coordinates: "degrees",
    text: json({
      elements: [
        ...places.map(([uid, longitude, latitude]) => ({
          uid,
          type: "Roadm",
          metadata: { location: { longitude, latitude } },
        })),
        ...arcs.flatMap(([a, b, size]) => [
          { uid: `${a}${b}1`, type: "Fiber", params: { length: size - 0.5, length_units: "km" } },
          { uid: `${a}${b}2`, type: "Fiber", params: { length: 500, length_units: "m" } },
        ]),
      ],
      connections: arcs
        .flatMap(([a, b]) => [
          [a, `${a}${b}1`],
          [`${a}${b}1`, `${a}${b}2`],
          [`${a}${b}2`, b],
        ])
        .map(([from_node, to_node]) => ({ from_node, to_node })),
    }),
  },
];
