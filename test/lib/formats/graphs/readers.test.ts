import { describe, expect, test } from "vitest";
import { InputError } from "@/lib/model/errors";
import { poseProblem } from "@/lib/formats/pose";
import { readNetwork } from "@/lib/formats/read";
import { SAMPLES } from "./samples";

const read = (content, options = {}) =>
  readNetwork({ name: "net", bytes: Buffer.from(content) }, undefined, options);
const sample = (format) => SAMPLES.find((entry) => entry.format === format).text;

describe.each(SAMPLES)("$format", ({ format, figure, coordinates, text }) => {
  test("is read", () => {
    const network = read(text);
    const at = (id) => network.sites.findIndex((site) => site.id === id);
    expect([network.format, network.coordinates, network.sites.length]).toEqual([format, coordinates, 3]);
    expect(
      network.links.map((link) => [at(link.from), at(link.to), link.attributes[figure], link.oneWay]),
    ).toEqual([
      [0, 1, "10", undefined],
      [1, 2, "20", undefined],
    ]);
  });

  test("is the same in UTF-16 with CRLF", () => {
    const { sites, links } = read(text);
    expect(read(Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"))).toMatchObject({
      sites,
      links,
    });
  });

  test("cut anywhere, is refused or says that it may be cut", () => {
    for (let end = 0; end < text.trimEnd().length; end++) {
      let notes;
      try {
        notes = read(text.slice(0, end)).notes;
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        continue;
      }
      expect(notes.join()).toContain("cut short");
    }
  });

  test("mangled, is refused by name or has links between its sites", () => {
    let seed = 1;
    const below = (bound) => (seed = (seed * 48271) % 2147483647) % bound;
    const scraps = [
      "",
      "null",
      "[]",
      "{}",
      '"',
      "<",
      "]",
      "(",
      ")",
      "-1",
      "1e999",
      "__proto__",
      "\n",
      "&x;",
      "A",
    ];
    for (let round = 0; round < 400; round++) {
      const tokens = text.match(/"[^"]*"|[\w.]+|[^]/g);
      for (let edits = below(3); edits >= 0; edits--) {
        tokens[below(tokens.length)] = below(2) ? scraps[below(scraps.length)] : tokens[below(tokens.length)];
      }
      let network;
      try {
        network = read(tokens.join(""));
      } catch (error) {
        expect(error, tokens.join("")).toBeInstanceOf(InputError);
        expect(error.message).toContain("net");
        continue;
      }
      const ids = network.sites.map((site) => site.id);
      expect(ids).toEqual(expect.arrayContaining(network.links.flatMap((link) => [link.from, link.to])));
    }
  });
});

test.each([
  ["deep XML", `<graphml>${"<a>".repeat(200)}`, /line 1: .*nested more than 100/],
  ["deep JSON", `{"a":${"[".repeat(200)}`, /line 1: .*nested more than 100/],
  ["deep GML", "graph [ ".repeat(200), /line 1: .*nested more than 100/],
  ["an entity", '<!DOCTYPE graphml [<!ENTITY a "b">]>\n<graphml>&a;</graphml>', /line 2: .*never expanded/],
  ["a misspelt fibre", sample("gnpy").replace("Fiber", "Fibre"), /"AB1" has the unknown type/],
  ["other JSON", '{"name":"x"}', /not a network/],
  ["a repeated id", "graph [ node [ id 1 ]\nnode [ id 1 ] ]", /line 2: .*"1" is used twice/],
  ["an unknown end", sample("gml").replace('target "C"', 'target "D"'), /line 6: unknown site "D"/],
])("%s is refused", (_, text, message) => expect(() => read(text)).toThrow(message));

test("STP keeps revenues and limits", () => {
  expect(read(sample("stp"))).toMatchObject({
    budget: "25",
    hopLimit: 2,
    sites: [{}, {}, { attributes: { revenue: "7" } }],
  });
});

test("STP's notes on its limits agree with those of a revenue sweep", () => {
  const onLimits = (request) =>
    poseProblem(read(sample("stp")), request).notes.filter((note) =>
      /budget|hoplimit|delay budget/i.test(note),
    );
  const ofReader = [
    "The file's Budget is a default for --maximize revenue only.",
    "The file's HopLimit is a default for --maximize revenue only.",
  ];
  expect(onLimits({})).toEqual(ofReader);
  expect(onLimits({ maximize: "revenue" })).toEqual([
    ...ofReader,
    "The budget is 25, as the file says.",
    "The delay budget is 2, as the file says.",
  ]);
});

test("whole-number positions are a drawing unless the user says otherwise", () => {
  const text = sample("sndlib").replace(/\.\d+/g, "");
  expect([read(text).coordinates, read(text, { positions: "degrees" }).coordinates]).toEqual([
    "plane",
    "degrees",
  ]);
});

test("links stay apart unless every one is listed per direction", () => {
  expect(read(sample("sndlib").replace(/^CB .*\n/m, "")).links).toHaveLength(3);
});

test("long JSON numbers keep every digit", () => {
  expect(
    read(sample("node-link").replace('"dist": 10', '"dist": 9007199254740993')).links[0].attributes.length,
  ).toBe("9007199254740993");
});
