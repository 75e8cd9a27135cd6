import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useMemo, type ReactNode } from "react";
import { measureOptions, type Measured } from "@/app/_lib/measures";
import { explain } from "@/app/_lib/request-error";
import { siteLabels } from "@/app/_lib/site-label";
import { useTRPCClient } from "@/app/_lib/trpc";
import type { StoredNetwork } from "@/app/_lib/use-network";
import { SelectField, type Option } from "../ui/field";
import { Notice } from "../ui/notice";
import { AdvancedSettings } from "./advanced-settings";
import { DeriveSettings } from "./derive-settings";
import { FIELD_LABELS, followsRate, inFormWords, toRequest, type Draft, type DraftProps } from "./draft";
import { TerminalPicker } from "./terminal-picker";

const BY_RATE = { cost: "From the prices below", delay: "From the fibre delay below" };
const BY_LABEL = new Intl.Collator("en", { numeric: true });

export function SweepForm({ network, draft, onChange }: DraftProps & { network: StoredNetwork }): ReactNode {
  const client = useTRPCClient();
  const router = useRouter();
  const start = useMutation({
    mutationFn: async (sent: Draft) =>
      client.sweep.start.mutate({ networkId: network.id, ...toRequest(sent) }),
    onSuccess: ({ id }) => router.push(`/sweeps/${id}`),
  });
  const busy = start.isPending || start.isSuccess;

  const lengthAssumed = draft.defaultLength.trim() !== "";
  const options = useMemo(
    () => ({
      root: [...siteLabels(network.sites)]
        .map(([value, label]) => ({ value, label }))
        .sort((a, b) => BY_LABEL.compare(a.label, b.label)),
      cost: measureOptions(network, "cost", lengthAssumed),
      delay: measureOptions(network, "delay", lengthAssumed),
    }),
    [network, lengthAssumed],
  );
  const select = (key: keyof typeof options): ReactNode => (
    <SelectField
      label={FIELD_LABELS[key]}
      options={including(draft[key], options[key])}
      value={draft[key]}
      onChange={(value) => onChange({ [key]: value })}
    />
  );

  const measure = (quantity: Measured): ReactNode =>
    followsRate(draft, quantity) ? (
      <SelectField
        label={FIELD_LABELS[quantity]}
        options={[{ value: "", label: BY_RATE[quantity] }]}
        value=""
        onChange={() => {}}
      />
    ) : (
      select(quantity)
    );

  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        start.mutate(draft);
      }}
    >
      {select("root")}
      <TerminalPicker
        sites={options.root.filter(({ value }) => value !== draft.root)}
        terminals={draft.terminals}
        onChange={(terminals) => onChange({ terminals })}
      />
      <div className="row">
        {measure("cost")}
        {measure("delay")}
      </div>
      <DeriveSettings draft={draft} onChange={onChange} />
      <AdvancedSettings draft={draft} onChange={onChange} />
      {start.error && start.variables === draft && (
        <Notice tone="bad" title="The sweep was not started">
          {inFormWords(explain(start.error))}
        </Notice>
      )}
      <button type="submit" className="button primary" disabled={busy}>
        {busy ? "Starting…" : "Start sweep"}
      </button>
    </form>
  );
}

/** A select whose value is not among its options would show the first, as if that had been chosen. */
function including(value: string, options: Option[]): Option[] {
  return options.some((option) => option.value === value)
    ? options
    : [{ value, label: value || "Choose…" }, ...options];
}
