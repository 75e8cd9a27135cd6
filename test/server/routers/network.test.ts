import { utils, write } from "@e965/xlsx";
import { afterAll, beforeAll, expect, test } from "vitest";
import { LIMITS } from "@/lib/formats/limits";
import { startServer, type TestServer } from "@/test/support/server";
import { TRIANGLE } from "@/test/support/sweeps";

let server: TestServer;

beforeAll(async () => {
  server = await startServer({ args: ["--workers", "0"] });
});
afterAll(() => server?.stop());

const stored = () => server.api.network.list.query();
const binary = (fileName: string, bytes: Buffer) => ({
  fileName,
  content: bytes.toString("base64"),
  encoding: "base64" as const,
});

test("a preview stores nothing, and shows the network that an import stores", async () => {
  const before = await stored();
  const preview = await server.api.network.preview.mutate(TRIANGLE);
  expect(preview).toMatchObject({ format: "csv", sites: 3, links: 4, columns: ["cost", "delay"] });
  expect(await stored()).toEqual(before);
  const { id } = await server.api.network.import.mutate(TRIANGLE);
  expect(await server.api.network.get.query({ id })).toMatchObject(preview.network);
});

test("a workbook with unknown headers is refused, lists them, and is read once they are mapped", async () => {
  const book = utils.book_new();
  utils.book_append_sheet(
    book,
    utils.aoa_to_sheet([
      ["Here", "There", "Outlay"],
      ["P", "Q", 1.5],
    ]),
    "Plan",
  );
  const file = binary("plan.xlsx", write(book, { type: "buffer", bookType: "xlsx" }));

  const before = await stored();
  await expect(server.api.network.import.mutate(file)).rejects.toThrow(/plan\.xlsx.*"Here"/);
  expect(await stored()).toEqual(before);
  expect(await server.api.network.tables.mutate(file)).toEqual({
    file: [{ sheet: "Plan", headers: ["Here", "There", "Outlay"] }],
    nodes: [],
    delays: [],
  });

  const linkColumns = { from: "Here", to: "There", cost: "Outlay" };
  const { id } = await server.api.network.import.mutate({ ...file, linkColumns });
  const { links } = await server.api.network.get.query({ id });
  expect(links).toMatchObject([{ from: "P", to: "Q", attributes: { cost: "1.5" } }]);
});

test("the text's encoding is apart from that of the upload", async () => {
  const file = binary("pl.csv", Buffer.from("from,to\n\xa3\xf3d\x9f,Kutno\n", "latin1"));
  const { network } = await server.api.network.preview.mutate({ ...file, textEncoding: "windows-1250" });
  expect(network.links[0]!.from).toBe("Łódź");
});

test("a file one byte past the limit reaches the reader, which names the limit", async () => {
  const file = binary("big.csv", Buffer.alloc(LIMITS.bytes + 1, "a"));
  await expect(server.api.network.import.mutate(file)).rejects.toThrow(/big\.csv.*larger than 100 MB/);
});
