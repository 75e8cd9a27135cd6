import { monthsIn } from "@/lib/model/figures/lifetime";
import type { OptionTable } from "@/lib/model/options/option";
import { figure, numeric, text } from "@/lib/model/options/value-types";

const MAX_YEARS = 1000;

export const LIFETIME_OPTIONS = {
  monthly: {
    type: text("COLUMN", "must be a column"),
    label: "Monthly cost",
    help:
      "What a link costs each month. Its cost is then its one-off cost plus the present value of these payments, " +
      "rounded to 0.01.",
    needs: "years",
  },
  years: {
    type: numeric(
      "N",
      `must be a number of years, from one month to ${MAX_YEARS} years, that makes whole months`,
      (years) => monthsIn(years) >= 1 && years <= MAX_YEARS && Math.abs(monthsIn(years) - 12 * years) < 0.01,
    ),
    label: "Years of payments",
    help: "For how long the monthly cost is paid, each time at the month's end.",
    needs: "monthly",
  },
  discount: {
    type: figure("PERCENT"),
    label: "Discount rate (% a year)",
    help: "The payment of month m counts (1 + rate)^(-m/12) times.",
    default: "0",
    needs: "years",
  },
} satisfies OptionTable;

const WITH_LOAD = "a link's price then depends on its load, so the cost is no sum of fixed prices";

export const RISK_OPTIONS = {
  priceSwing: {
    type: numeric(
      "PERCENT",
      "must be a percentage from 0 to 100, with at most 4 decimals",
      (percent) => percent >= 0 && percent <= 100 && Number(percent.toFixed(4)) === percent,
    ),
    label: "Prices may be off by (%)",
    help:
      "Adds the point's `regret`: the most that it can cost above the best design, if each link's cost may be " +
      "off by up to this share.",
    needs: "at",
    excludes: {
      loadCost: WITH_LOAD,
      cables: WITH_LOAD,
      modules: WITH_LOAD,
    },
  },
} satisfies OptionTable;
