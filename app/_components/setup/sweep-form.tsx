import type { ReactNode } from "react";
import type { StoredNetwork } from "@/app/_lib/use-network";
import { viewsFor } from "@/app/_questions/registry";
import { MOST_COMPARED } from "@/lib/front/comparison";
import { FIGURE_OPTIONS } from "@/lib/options/figures";
import { RANGE_OPTIONS } from "@/lib/options/range";
import { SEARCH_OPTIONS } from "@/lib/options/search";
import { SITE_OPTIONS } from "@/lib/options/sites";
import { takes } from "@/lib/questions/kind";
import { pastedSites } from "@/lib/whatif/pasted";
import { Disclosure } from "../ui/disclosure";
import { marked } from "../whatif/rules";
import { AttributePicker } from "./attribute-picker";
import { asksOneDesign, SWEEP_FORM_ID, tickedSites, type DraftProps } from "./draft";
import { isOffered, isSet, LOAD_KEYS, type SweepKey } from "./fields";
import { LinkFiguresPreview, type LinkFigures } from "./link-figures";
import { PasteList } from "./paste-list";
import styles from "./setup.module.css";
import { StartPanel } from "./start-panel";
import { Candidates, QuestionField, SweepField } from "./sweep-field";
import { useStart } from "./use-start";

/** The options of a table, but for those that have a place of their own. */
function keysOf(table: object, ...placed: SweepKey[]): SweepKey[] {
  return (Object.keys(table) as SweepKey[]).filter((key) => !placed.includes(key));
}

export function SweepForm({
  parentId,
  figures,
  ...props
}: DraftProps & { network: StoredNetwork; parentId?: string; figures: LinkFigures }): ReactNode {
  const { network, draft } = props;
  const { question, candidates } = draft;
  const start = useStart(network, parentId);
  const { Settings } = viewsFor(question);
  const offered = (keys: SweepKey[]): SweepKey[] => keys.filter((key) => isOffered(question, key));
  const fields = (keys: SweepKey[]): ReactNode =>
    offered(keys).length > 0 && (
      <div className={styles.fields}>
        {offered(keys).map((key) => (
          <SweepField key={key} name={key} {...props} />
        ))}
      </div>
    );
  const isFilled = (key: SweepKey): boolean =>
    isSet(key, draft[key]) || (key === "cables" && Boolean(draft.cableRows?.length));
  /** What is set starts in sight. */
  const folded = (title: string, keys: SweepKey[], hint: string): ReactNode =>
    offered(keys).length > 0 && (
      <Disclosure title={title} open={offered(keys).some(isFilled)}>
        {fields(keys)}
        <p className="hint">{hint}</p>
      </Disclosure>
    );

  return (
    <form
      id={SWEEP_FORM_ID}
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        // The browser checks only this form's own fields, and not those of the what-ifs.
        const unsettled = document.querySelector<HTMLInputElement>("[role=combobox]:invalid");
        if (unsettled) unsettled.focus();
        else start.mutate(draft);
      }}
    >
      <QuestionField {...props} />
      {takes(question, "root") && (
        <>
          {candidates.length === 0 && <SweepField name="root" {...props} />}
          <Disclosure
            title={`Compare candidate sites${candidates.length > 0 ? ` (${candidates.length})` : ""}`}
            open={candidates.length > 0}
          >
            <Candidates {...props} />
            <p className="hint">
              Where should the root be? Each of up to {MOST_COMPARED} sites is tried in its place, for the
              same terminals. The comparison shows the best one for each budget.
            </p>
          </Disclosure>
        </>
      )}
      {takes(question, "terminals") && <Terminals {...props} />}
      {fields(keysOf(SITE_OPTIONS, "root", "terminals", "exclude"))}
      {Settings ? <Settings {...props} /> : fields(keysOf(question.options, "limit", ...LOAD_KEYS))}
      {folded(
        "Limit hops or another column",
        ["limit"],
        "Several values, with semicolons between them, give one front each, laid over one another.",
      )}
      {fields(["cost", "delay"])}
      {folded(
        "Prices, delays and lengths",
        [
          ...keysOf(FIGURE_OPTIONS, "cost", "delay"),
          "monthly",
          ...(draft.monthly ? (["years", "discount"] as const) : []),
        ],
        "A link without a length gets the distance between its sites times the route factor. The notes of the sweep list every assumption.",
      )}
      <LinkFiguresPreview {...figures} />
      {folded(
        "Demand, cables and limits",
        [
          "demand",
          "loadCost",
          "cables",
          ...(isFilled("cables") ? ["severalCables" as const] : []),
          ...(draft.modules || network.links[0]?.attributes.modules ? ["modules" as const] : []),
          "capacity",
          "fanOut",
          "measure",
          ...(draft.measure === "average" ? ["worstLimit" as const] : []),
        ],
        "A link’s load is the sum of the demands behind it. It gets the cheapest cable that holds that load.",
      )}
      {fields(["gap", "timeLimit"])}
      {folded(
        "Advanced",
        [
          ...(takes(question, "maxDelay") ? keysOf(RANGE_OPTIONS) : []),
          ...(asksOneDesign(draft) ? ["priceSwing" as const] : []),
          ...keysOf(SEARCH_OPTIONS, "gap", "timeLimit"),
        ],
        "A single delay budget gives one point of the front. Order and reuse change how long a sweep takes, never its front.",
      )}
      <StartPanel start={start} {...props} />
    </form>
  );
}

function Terminals(props: DraftProps): ReactNode {
  const { network, draft, onChange } = props;
  const mark = (ids: string[], on: boolean): void =>
    onChange({ terminals: marked(tickedSites(network, draft), ids, on) });
  const needsRoot = takes(draft.question, "root") && !draft.root && draft.candidates.length === 0;
  function serve(text: string): void {
    const terminals = pastedSites(network, text);
    onChange({ terminals, ...(needsRoot && { root: terminals[0] ?? "" }) });
  }
  return (
    <>
      <SweepField name="terminals" {...props} />
      <Disclosure title="Pick sites by attribute">
        <AttributePicker
          noun="site"
          items={network.sites}
          actions={{
            "Serve only them": (terminals) => onChange({ terminals }),
            "Serve them too": (ids) => mark(ids, true),
            "Do not serve them": (ids) => mark(ids, false),
            "Exclude them": (ids) => onChange({ exclude: marked(draft.exclude, ids, true) }),
          }}
        />
      </Disclosure>
      <Disclosure title="Paste a list of sites">
        <PasteList
          label="Site names or ids"
          action={needsRoot ? "Serve these from the first" : "Serve these sites"}
          onUse={serve}
        />
      </Disclosure>
    </>
  );
}
