import { useMemo, type ReactNode } from "react";
import type { Site } from "@/lib/model/network";
import { SWEEP_OPTIONS } from "@/lib/options/table";
import { asOptions, SelectField } from "../ui/field";
import { optionOf } from "./fields";
import type { FieldProps } from "./plain-field";

/** One list for `--protect` and `--protect-by`. With a column, a value is `PROTECT:COLUMN`. */
export function Protect({ name, network, draft: { protect, protectBy }, onChange }: FieldProps): ReactNode {
  const { type } = SWEEP_OPTIONS.protect;
  const columns = useMemo(() => classColumns(network.sites), [network]);
  const value = protectBy ? `${protect === "links" ? protect : ""}:${protectBy}` : protect || "links";
  const byClass = [...new Set([...columns.map((column) => `:${column}`), ...(protectBy ? [value] : [])])];
  return (
    <SelectField
      label={optionOf(name).label}
      options={[
        ...asOptions<string>(type.choices),
        ...byClass.map((each) => ({
          value: each,
          label: `What “${partsOf(each).protectBy}” says of each site${partsOf(each).protect ? ", links alone" : ""}`,
        })),
      ]}
      value={value}
      onChange={(chosen) => onChange(partsOf(chosen))}
    />
  );
}

function partsOf(value: string): { protect: string; protectBy: string } {
  const [protect = "", ...column] = value.split(":");
  return { protect, protectBy: column.join(":") };
}

/** Those in which some site has a class. A misspelt one is then named when the sweep starts. */
function classColumns(sites: Site[]): string[] {
  const columns = new Set<string>();
  for (const { attributes } of sites)
    for (const column in attributes)
      if (/^\s*(link|site)s?\s*$/i.test(attributes[column]!) && !/^(kind|type|role)$/i.test(column))
        columns.add(column);
  return [...columns];
}
