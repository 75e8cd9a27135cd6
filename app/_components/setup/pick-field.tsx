import { useMemo, useState, type ReactNode } from "react";
import { namedBy, searchOptions } from "@/app/_lib/site-options";
import { formatCount, formatFigure } from "@/lib/report/format";
import { ComboField } from "../ui/combo-field";
import { SelectField, type Option } from "../ui/field";

interface Props {
  label: string;
  /** What the options are. */
  noun?: string;
  options: Option[];
  /** Empty while none is chosen. */
  value: string;
  prompt?: string;
  onChange: (value: string) => void;
}

const MOST_LISTED = 60;
const MOST_FOUND = 20;

/** One of many: from a list if they are few, else by search. */
export function PickField(props: Props): ReactNode {
  const { label, options, value, prompt = "Choose…", onChange } = props;
  if (options.length > MOST_LISTED) return <Search {...props} />;
  return (
    <SelectField
      label={label}
      options={value ? options : [{ value, label: prompt }, ...options]}
      value={value}
      onChange={onChange}
    />
  );
}

function Search({ label, noun = "site", options, value, onChange }: Props): ReactNode {
  const [typed, setTyped] = useState<{ text: string; over: string; isLeft?: true }>();
  // A choice that was made elsewhere, as on the map, takes the place of what was typed.
  const search = typed?.over === value ? typed.text : undefined;
  const found = useMemo(
    () => (search === undefined ? undefined : searchOptions(options, search)),
    [options, search],
  );

  function choose(chosen: string): void {
    if (chosen !== value) onChange(chosen);
    setTyped(undefined);
  }

  /** What was typed counts if it can mean only one thing. Else it stays, and the earlier choice must not count either. */
  function leave(): void {
    if (search === undefined || !found) return;
    if (search.trim() === "") return choose("");
    const named = namedBy(found, search);
    const [only, rival] = named.length > 0 ? named : found;
    if (only && !rival) return choose(only.value);
    if (value) onChange("");
    setTyped({ text: search, over: "", isLeft: true });
  }

  const fault = found?.length
    ? `${formatCount(found.length, noun)} match. Choose one.`
    : `No ${noun} matches.`;
  const more = (found?.length ?? 0) - MOST_FOUND;
  return (
    <ComboField
      label={label}
      placeholder={`Search ${formatCount(options.length, noun)}`}
      text={search ?? (value && (options.find((option) => option.value === value)?.label ?? value))}
      onType={(text) => setTyped({ text, over: value })}
      found={found?.slice(0, MOST_FOUND)}
      footer={more > 0 ? `Type more to find the other ${formatFigure(more)}.` : undefined}
      fault={found && typed?.isLeft && fault}
      onChoose={choose}
      onLeave={leave}
    />
  );
}
