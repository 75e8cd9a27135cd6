import { useMemo, type ComponentType, type ReactNode } from "react";
import { linkOptions, siteOptions } from "@/app/_lib/site-options";
import { linkColumns } from "@/lib/model/columns";
import { SWEEP_OPTIONS } from "@/lib/options/table";
import { questionNamed, QUESTIONS } from "@/lib/questions/registry";
import { SelectField } from "../ui/field";
import { marked, type LinkRule } from "../whatif/rules";
import { CatalogueField } from "./catalogue-field";
import { servedSites, withQuestion, withRoot, type DraftProps } from "./draft";
import { isOffered, optionOf, type SweepKey } from "./fields";
import { KindColumn, KindPrices } from "./kind-prices";
import { LimitsField } from "./limits-field";
import { listedSites } from "./listed-sites";
import { DemandField, FigureOrColumnField, WorstOrAverageField } from "./load-fields";
import { MeasureField } from "./measure-field";
import { MonthlyField } from "./monthly-field";
import { PickField } from "./pick-field";
import { PickListField } from "./pick-list-field";
import { PlainField, type FieldProps } from "./plain-field";
import { Protect } from "./protect-field";
import styles from "./setup.module.css";
import { TerminalPicker } from "./terminal-picker";

/** The options whose values come from the network, or that a plain field would not suit. */
const OWN_FIELDS: Partial<Record<SweepKey, ComponentType<FieldProps>>> = {
  root: Root,
  terminals: TerminalPicker,
  exclude: Excluded,
  primary: Primary,
  bestRoot: BestRoot,
  cost: (props) => <MeasureField quantity="cost" {...props} />,
  delay: (props) => <MeasureField quantity="delay" {...props} />,
  priceBy: KindColumn,
  prices: KindPrices,
  monthly: MonthlyField,
  forbid: Links,
  require: Links,
  built: Links,
  limit: LimitsField,
  demand: DemandField,
  cables: CatalogueField,
  loadCost: FigureOrColumnField,
  capacity: FigureOrColumnField,
  fanOut: FigureOrColumnField,
  measure: WorstOrAverageField,
  protect: Protect,
  protectBy: Protect,
  risk: Risk,
  reuse: Reuse,
};

/** The field that changes an option of a sweep. For an option that this question does not show, that is the question. */
export function SweepField(props: FieldProps): ReactNode {
  const Field = isOffered(props.draft.question, props.name)
    ? (OWN_FIELDS[props.name] ?? PlainField)
    : QuestionField;
  return <Field {...props} />;
}

export function QuestionField({ draft, onChange }: DraftProps): ReactNode {
  return (
    <SelectField
      label="Question"
      options={QUESTIONS.map(({ name, wording }) => ({ value: name, label: wording.invitation }))}
      value={draft.question.name}
      onChange={(name) => onChange(withQuestion(draft, questionNamed(name)))}
    />
  );
}

function Root({ network, draft, onChange }: DraftProps): ReactNode {
  if (draft.candidates.length > 0) return <Candidates network={network} draft={draft} onChange={onChange} />;
  return (
    <PickField
      label={SWEEP_OPTIONS.root.label}
      options={listedSites(network, draft)}
      value={draft.root}
      onChange={(id) => onChange(withRoot(draft, id))}
    />
  );
}

export function Candidates({ network, draft, onChange }: DraftProps): ReactNode {
  return (
    <PickListField
      label="Candidate sites"
      options={listedSites(network, draft)}
      chosen={draft.candidates}
      onChange={(candidates) => onChange({ candidates })}
    />
  );
}

function Excluded({ network, draft, onChange }: DraftProps): ReactNode {
  return (
    <PickListField
      label={SWEEP_OPTIONS.exclude.label}
      options={siteOptions(network)}
      chosen={draft.exclude}
      onChange={(exclude) => onChange({ exclude })}
    />
  );
}

function Primary({ network, draft, onChange }: DraftProps): ReactNode {
  const offered = new Set([...servedSites(network, draft), ...draft.primary]);
  return (
    <PickListField
      label={SWEEP_OPTIONS.primary.label}
      options={siteOptions(network).filter(({ value }) => offered.has(value))}
      chosen={draft.primary}
      onChange={(primary) => onChange({ primary })}
    />
  );
}

function BestRoot({ network, draft, onChange }: DraftProps): ReactNode {
  return (
    <PickListField
      label={SWEEP_OPTIONS.bestRoot.label}
      options={listedSites(network, draft)}
      chosen={draft.bestRoot}
      onChange={(bestRoot) => onChange({ bestRoot })}
    />
  );
}

function Links({ name, network, draft, onChange }: FieldProps): ReactNode {
  return (
    <PickListField
      label={optionOf(name).label}
      noun="link"
      options={linkOptions(network)}
      chosen={draft[name as LinkRule]}
      onChange={(ids) => onChange({ [name]: ids })}
    />
  );
}

function Risk({ network, draft, onChange }: DraftProps): ReactNode {
  const columns = useMemo(() => linkColumns(network), [network]);
  return (
    <SelectField
      label={SWEEP_OPTIONS.risk.label}
      options={[...new Set(["", ...columns, draft.risk])].map((value) => ({
        value,
        label: value ? `Same ${value}` : "None",
      }))}
      value={draft.risk}
      onChange={(risk) => onChange({ risk })}
    />
  );
}

const REUSABLE = { solutions: "Trees", cuts: "Cuts", graph: "Reduced network" };

function Reuse({ draft: { reuse }, onChange }: DraftProps): ReactNode {
  const kinds = Object.keys(REUSABLE);
  const ticked = kinds.filter((kind) => reuse.length === 0 || reuse.includes("all") || reuse.includes(kind));
  const set = (next: string[]): void =>
    onChange({ reuse: next.length === kinds.length ? [] : next.length === 0 ? ["none"] : next });
  return (
    <fieldset className={styles.checks}>
      <legend>{SWEEP_OPTIONS.reuse.label}</legend>
      <div className="row">
        {Object.entries(REUSABLE).map(([kind, label]) => (
          <label key={kind} className={styles.check}>
            <input
              type="checkbox"
              checked={ticked.includes(kind)}
              onChange={({ target }) => set(marked(ticked, [kind], target.checked))}
            />
            {label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
