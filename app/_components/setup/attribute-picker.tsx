import { useMemo, useState, type ReactNode } from "react";
import { cellOf, columnsOf } from "@/lib/model/columns";
import { kindsOf } from "@/lib/model/figures/price-list";
import type { Link, Site } from "@/lib/model/network";
import { formatCount, formatFigure } from "@/lib/report/format";
import { SelectField, type Option } from "../ui/field";
import { PickField } from "./pick-field";
import styles from "./setup.module.css";

interface Props {
  noun: "site" | "link";
  items: (Site | Link)[];
  /** By the words on their buttons. */
  actions: Record<string, (ids: string[]) => void>;
}

/** Picks the sites or links that have one value in a column, such as "type is school". */
export function AttributePicker({ noun, items, actions }: Props): ReactNode {
  const columns = useMemo(() => columnsOf(items), [items]);
  const [column = columns[0], setColumn] = useState<string>();
  const [picked, setPicked] = useState("");
  const groups = useMemo(() => groupsBy(items, column ?? ""), [items, column]);
  if (column === undefined) return <p className="hint">The file gives its {noun}s no attributes.</p>;
  const { value = "", ids = [] } = groups.find((group) => group.value === picked) ?? {};
  return (
    <>
      <div className={styles.fields}>
        <SelectField
          label={`Attribute of ${noun}s`}
          options={columns.map((name) => ({ value: name, label: name }))}
          value={column}
          onChange={setColumn}
        />
        <PickField
          label={`Value of ${noun}s`}
          noun="value"
          options={groups}
          value={value}
          onChange={setPicked}
        />
      </div>
      <div className="row">
        <span className="hint">{formatCount(ids.length, noun)}</span>
        {Object.entries(actions).map(([words, act]) => (
          <button
            key={words}
            type="button"
            className="button small"
            disabled={!value}
            onClick={() => act(ids)}
          >
            {words}
          </button>
        ))}
      </div>
    </>
  );
}

/** The most common value first. A cell that lists several counts for each. A blank goes by a space, as an empty value is no choice. */
function groupsBy(items: (Site | Link)[], column: string): (Option & { ids: string[] })[] {
  const groups = new Map<string, string[]>();
  for (const item of items) {
    for (const value of new Set(kindsOf(cellOf(item, column))))
      (groups.get(value) ?? groups.set(value, []).get(value)!).push(item.id);
  }
  return [...groups]
    .sort(([a, one], [b, other]) => Number(a === "") - Number(b === "") || other.length - one.length)
    .map(([text, ids]) => ({
      value: text || " ",
      label: `${text || "Blank"} (${formatFigure(ids.length)})`,
      ids,
    }));
}
