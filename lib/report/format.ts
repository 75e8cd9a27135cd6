const EXACT = new Intl.NumberFormat("en", { maximumFractionDigits: 20 });
const PERCENT = new Intl.NumberFormat("en", { style: "percent", minimumFractionDigits: 1 });
const MOMENT = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** Never rounds: two points of a front may differ in their last digit only. */
export function formatFigure(value: number): string {
  return EXACT.format(value);
}

/** A format that gives all of `values` as many decimals as the longest needs, so that a column lines up. */
export function columnFormat(values: number[]): (value: number) => string {
  const decimals = values.reduce(
    (most, value) =>
      Math.max(most, Number.isInteger(value) ? 0 : (formatFigure(value).split(".")[1]?.length ?? 0)),
    0,
  );
  return new Intl.NumberFormat("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals })
    .format;
}

/** How far `cost` lies above `base`, such as "+4.2%"; a dash where there is no such share. */
export function formatPremium(cost: number, base: number): string {
  if (cost === base || base === 0) return "–";
  const share = cost / base - 1;
  return share < 0.0005 ? "<0.1%" : `+${PERCENT.format(share)}`;
}

export function formatCount(count: number, noun: string): string {
  return `${formatFigure(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function formatSeconds(seconds: number): string {
  if (seconds < 59.95) return `${Math.max(seconds, 0.1).toFixed(1)} s`;
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)} min ${whole % 60} s`;
}

export function formatMoment(moment: string): string {
  return MOMENT.format(new Date(moment));
}

/** The first few of a list, and how many more there are. */
export function firstOf(names: string[], most: number): string {
  const rest = names.length - most;
  return rest > 1 ? `${names.slice(0, most).join(", ")} and ${rest} more` : names.join(", ");
}
