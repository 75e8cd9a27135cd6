import { expect, test } from "vitest";
import { withNumbers } from "@/lib/formats/writers/numbers";

test("a column becomes numbers only if none of its cells would lose by it", () => {
  const rows = [
    { id: "1", length: "12.50", homes: "4", postcode: "01234", duct: "7", "Duct ID": "1.10", serial: "1" },
    {
      id: "2",
      length: "3",
      homes: "",
      postcode: "99999",
      duct: "D7",
      "Duct ID": "2",
      serial: "1".repeat(17),
    },
  ];
  const typed = withNumbers(rows.map((row) => ({ fields: new Map(Object.entries(row)) })));
  expect(typed.map(({ fields }) => Object.fromEntries(fields))).toEqual([
    { ...rows[0], length: 12.5, homes: 4 },
    { ...rows[1], length: 3, homes: undefined },
  ]);
});
