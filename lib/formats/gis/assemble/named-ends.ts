// Lines often say which sites they join. That outranks their geometry, if the two agree at all.
import { metresBetween, type Frame } from "@/lib/model/geography/lines/frame";
import type { Position, Site } from "@/lib/model/network";
import { SiteIndex } from "@/lib/model/site-index";
import { quote } from "@/lib/model/wording";
import { fieldNames, placeOf, type End, type Feature, type Layer } from "../layer";
import { isChainage } from "./chainage";
import { endFieldsOf } from "./end-fields";
import type { GatheredSites } from "./gather-sites";
import { mendMisfits } from "./misfits";
import { areKeys } from "./points";
import { endsAt, metresToTip, tipsOf } from "./tips";

export type Ends = [Site | undefined, Site | undefined];

/** One end of one line, by the name that the line gives it. */
interface Mention extends End {
  line: number;
  side: number;
}

/** A way to look sites up: by id or name, or by one of their attributes. */
type Key = (name: string) => Site | undefined;

/** So many lines are enough to tell what a field holds. */
const SAMPLE = 200;

const ARE_DISTANCES = "are distances along a route, and name no sites, so the lines are joined as drawn.";

export class NamedEnds {
  /** For each line. */
  readonly ends: Ends[];
  /** Set where the lines are to be joined as drawn as well. */
  areGuessed = false;
  readonly notes: string[] = [];

  /** `positions` are in the frame. Sites that only the lines name are added to it, and to `gathered`. */
  constructor(
    private readonly layer: Layer,
    private readonly gathered: GatheredSites,
    private readonly positions: Map<Site, Position>,
    private readonly frame: Frame,
  ) {
    this.ends = layer.features.map(() => [undefined, undefined]);
    const keys = this.keys();
    if (layer.features.some(({ ends }) => ends)) {
      const mentions = this.mentions((feature) => feature.ends ?? []);
      if (this.areDistances(mentions, keys, ({ ends = [] }) => ends.map((end) => end?.id ?? "")))
        this.notes.push(`The lines' two ends ${ARE_DISTANCES}`);
      else this.resolve(mentions, this.bestKey(mentions, keys));
      return;
    }
    const { fields, standing } = endFieldsOf(layer) ?? {
      fields: this.fieldsByValue(keys),
      standing: "guessed",
    };
    if (!fields) return;
    const mentions = this.mentionsIn(fields);
    const key = this.bestKey(mentions, keys);
    const which = `The fields ${fields.map(quote).join(" and ")}`;
    const overrule = "--link-columns from=FIELD,to=FIELD names the fields that do.";
    const namesOf = (line: Feature): string[] => fields.map((field) => line.fields.get(field)?.trim() ?? "");
    if (standing !== "stated" && this.areDistances(mentions, keys, namesOf)) {
      this.notes.push(`${which} ${ARE_DISTANCES} ${overrule}`);
      return;
    }
    if (standing !== "stated" && !key && !this.meetWhereNamed(mentions, standing === "usual")) {
      if (standing === "usual")
        this.notes.push(`${which} do not fit where the lines meet, so they do not join them. ${overrule}`);
      return;
    }
    if (standing !== "guessed") {
      for (const { fields: own } of layer.features) for (const field of fields) own.delete(field);
      this.resolve(mentions, key);
      return;
    }
    // A guess at what the fields mean does not outrank the drawing.
    this.areGuessed = true;
    const fitting = mentions.filter(({ id, line }) => {
      const [from, to] = fields.map((field) => layer.features[line]!.fields.get(field));
      return from !== to && (!key || (key(id) && this.liesAt(positions.get(key(id)!), line)));
    });
    this.notes.push(
      `${which} say which sites a line joins, at ${fitting.length} of the ${2 * this.ends.length} ends. --link-columns from=FIELD,to=FIELD names others.`,
    );
    this.resolve(fitting, key);
  }

  private mentions(endsOf: (feature: Feature) => (End | undefined)[], count = Infinity): Mention[] {
    return this.layer.features
      .slice(0, count)
      .flatMap((feature, line) =>
        endsOf(feature).flatMap((end, side) => (end?.id ? [{ ...end, line, side }] : [])),
      );
  }

  private mentionsIn(names: string[], count?: number): Mention[] {
    return this.mentions(
      ({ fields }) => names.map((name) => ({ id: fields.get(name)?.trim() ?? "" })),
      count,
    );
  }

  private keys(): Key[] {
    const { sites, own } = this.gathered;
    const index = new SiteIndex(sites, this.layer.source.name);
    const byId: Key = (name) =>
      index.knows(name) ? sites[index.find(name, this.layer.source.name)] : undefined;
    const fields = new Set(
      [own?.rows[0]?.site, sites.at(-1)].flatMap((site) => Object.keys(site?.attributes ?? {})),
    );
    const others = [...fields].flatMap((field): Key[] => {
      const having = sites.filter(({ attributes }) => Object.hasOwn(attributes, field));
      const values = having.map(({ attributes }) => attributes[field]);
      if (!areKeys(values, having.length)) return [];
      const byValue = new Map(having.map((site, at) => [values[at]!, site]));
      return [(name) => byValue.get(name)];
    });
    return [byId, ...others];
  }

  /** The key under which most names are sites at their lines' ends, unless hardly any are. */
  private bestKey(mentions: Mention[], keys: Key[], least = 0.25): Key | undefined {
    const step = Math.ceil(mentions.length / (10 * SAMPLE));
    const sample = mentions.filter((_, at) => at % step === 0);
    const scored = keys.map((key) => {
      const found = sample.flatMap(({ id, line }) =>
        key(id) ? [this.liesAt(this.positions.get(key(id)!), line)] : [],
      );
      return { key, found: found.length, fitting: found.filter(Boolean).length };
    });
    return scored
      .filter(({ found, fitting }) => fitting > 0 && fitting >= least * found)
      .sort((a, b) => b.fitting - a.fitting)[0]?.key;
  }

  /** Two fields of any name whose values are, nearly always, the sites at the lines' ends. */
  private fieldsByValue(keys: Key[]): [string, string] | undefined {
    const lines = this.layer.features.slice(0, SAMPLE);
    const [first, second, third] = fieldNames(lines).filter((name) => {
      const mentions = this.mentionsIn([name], SAMPLE);
      const key = this.bestKey(mentions, keys, 0.9);
      return key && mentions.filter(({ id }) => this.positions.has(key(id)!)).length >= 0.9 * lines.length;
    });
    const differ = lines.length > 2 && lines.some(({ fields }) => fields.get(first!) !== fields.get(second!));
    return first && second && !third && differ ? [first, second] : undefined;
  }

  private areDistances(mentions: Mention[], keys: Key[], namesOf: (line: Feature) => string[]): boolean {
    const found = isChainage(this.layer.features.slice(0, SAMPLE), namesOf, this.frame);
    if (!found) return false;
    const key = this.bestKey(mentions, keys, 0.9);
    if (key && mentions.filter(({ id }) => key(id)).length > mentions.length / 2) return false;
    return (
      found === true || [...groupBy(mentions, ({ id }) => id).values()].some((group) => !this.meet(group))
    );
  }

  /** Whether the lines that give one name do have an end in common, as they do not if it is a street's. */
  private meetWhereNamed(mentions: Mention[], inDoubt: boolean): boolean {
    const shared = [...groupBy(mentions, ({ id }) => id).values()].filter((group) => group.length > 1);
    return shared.length === 0
      ? inDoubt
      : shared.filter((group) => this.meet(group)).length > shared.length / 2;
  }

  private meet(group: Mention[]): boolean {
    const place = this.commonEnd(group);
    return group.every(({ line }) => this.liesAt(place, line));
  }

  private resolve(mentions: Mention[], key: Key | undefined): void {
    const { gathered, layer, positions } = this;
    const groups = [...groupBy(mentions, ({ id }) => id).values()];
    const unknown = groups.filter(([first]) => !key?.(first!.id) && !first!.point);
    // Where the file lists nearly all the sites that its lines name, another name is a slip.
    if (gathered.own && unknown.length > 0 && unknown.length <= groups.length / 2) {
      const { id, line } = unknown[0]![0]!;
      new SiteIndex(gathered.sites, "the file's list of sites").find(
        id,
        placeOf(layer, layer.features[line]!),
      );
    }
    const taken = new Set(gathered.sites.map(({ id }) => id));
    const sites = groups.map(([first]): Site => {
      const { id, name } = first!;
      const known = key?.(id);
      if (known) return known;
      gathered.sites.push({ id: taken.has(id) ? `end-${id}` : id, ...(name && { name }), attributes: {} });
      return gathered.sites.at(-1)!;
    });
    groups.forEach((group, at) => group.forEach(({ line, side }) => (this.ends[line]![side] = sites[at])));

    // Where several lines meet shows which way round each was drawn, so those sites go first.
    const order = [...groups.keys()].sort(
      (a, b) => Number(groups[b]!.length > 1) - Number(groups[a]!.length > 1),
    );
    for (const at of order) {
      const place = positions.get(sites[at]!) ?? groups[at]![0]!.point ?? this.commonEnd(groups[at]!);
      if (place) positions.set(sites[at]!, place);
    }
    this.notes.push(...mendMisfits(layer, this.ends, positions, this.frame));
  }

  /** The end of the first line that lies nearest to the ends of the others, and is not its other site's. */
  private commonEnd(group: Mention[]): Position | undefined {
    const [first, ...others] = group.filter(({ line }) => this.layer.features[line]!.parts).slice(0, 10);
    if (!first) return undefined;
    const tips = tipsOf(this.layer.features[first.line]!).slice(0, 20);
    const opposite = this.positions.get(this.ends[first.line]![1 - first.side]!);
    const rank = (tip: Position): number =>
      others.reduce((sum, { line }) => sum + metresToTip(tip, this.layer.features[line]!, this.frame), 0) -
      (opposite ? metresBetween(this.frame, tip, opposite) / 2 : 0);
    return (first.side === 0 ? tips : tips.toReversed()).reduce((best, tip) =>
      rank(tip) < rank(best) ? tip : best,
    );
  }

  private liesAt(position: Position | undefined, line: number): boolean {
    return endsAt(position, this.layer.features[line]!, this.frame);
  }
}

function groupBy<T>(items: T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
