import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packagePath } from "@/server/package-path";

const OWN_WORDS = /revenue|facilit|diameter/i;
const IN_A_FOLDER = /^(lib\/|lib\/report\/|app\/_)questions\/(?!trees\/)[^/]+\//;

const REGISTRIES = [
  "app/_questions/registry.ts",
  "lib/front/gains.ts",
  "lib/questions/models.ts",
  "lib/questions/registry.ts",
  "lib/report/questions/registry.ts",
];

/** These know the keywords and headers of users' files. */
const VOCABULARIES = [
  "lib/formats/graphs/stp.ts",
  "lib/formats/tables/figures.ts",
  "lib/formats/writers/numbers.ts",
  "lib/model/figures/header-meaning.ts",
  "lib/options/reading.ts",
];

test("outside its folders, only registries and the vocabularies of files name a question", () => {
  const naming = ["app", "cli", "lib", "server"]
    .flatMap((top) =>
      readdirSync(packagePath(top), { recursive: true }).map((path) =>
        `${top}/${path}`.replaceAll("\\", "/"),
      ),
    )
    .filter((path) => /\.tsx?$/.test(path) && !IN_A_FOLDER.test(path))
    .filter((path) => OWN_WORDS.test(readFileSync(packagePath(path), "utf8")));
  expect(naming.sort()).toEqual([...REGISTRIES, ...VOCABULARIES].sort());
});
