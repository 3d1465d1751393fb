// A center's multipliers are bent by the proximal term, so the cuts hold a proof well before a
// center shows it. A linear program finds it at once, at the cost of several steps.
import { inward, lowerEnvelope } from "@vc/barrier/internal";
import type { Multipliers, Search, Step } from "@vc/oracle/internal";
import { CLOSING } from "../constants.js";
import type { Forecast, ProximalTerm } from "./proximal-term.js";

/** Hands back the best multipliers, if a program is due and the test point leaves it a chance. */
export function* seekProof({ forecast, metric }: ProximalTerm, search: Search): Step<void> {
  if (!search.seeksProof || !forecast || forecast.fall > search.resolution()) return;
  const { spacing } = CLOSING;
  const { share } = metric.base.length > spacing.large.from ? spacing.large : spacing;
  const round = (evaluations: number): number => Math.floor(Math.log(evaluations) / share);
  const isDue = round(metric.updates + 1) > round(metric.updates);
  if (isDue && search.bundle.recent[0]?.group >= 0) yield* close(search, forecast, metric.base);
}

function* close(search: Search, forecast: Forecast, units: Float64Array): Step<void> {
  const { domain, bundle, counts } = search;
  const { cuts, groups } = bundle;
  const rows = [...cuts, ...domain.rows.map(({ slope, offset }) => ({ slope, offset, group: -1 }))];
  const split = (all: Float64Array): Multipliers => {
    return { cuts, weights: all.slice(0, cuts.length), rowWeights: all.slice(cuts.length) };
  };
  const box = boxAround(search, forecast, units);
  const wanted = forecast.value - search.resolution();
  let ratios: Float64Array | undefined;
  let polished = 0;
  for (const iterate of lowerEnvelope(rows, groups, box, inward(forecast.at, box, 0.5))) {
    const { height, excess, weights, slacks } = iterate;
    counts.factorizations++;
    if (search.expired()) return;
    if (excess < CLOSING.hopeless * (wanted - height)) return yield split(weights);
    const before = ratios;
    const now = (ratios = weights.map((weight, i) => weight / slacks[2 * units.length + i]));
    if (height - excess < wanted) continue;
    yield split(weights);
    // Where few cuts cancel exactly, the vanishing weights of the others are all that spoils it.
    if (before) yield split(weights.map((weight, i) => (now[i] > before[i] ? weight : 0)));
    if (++polished === CLOSING.polish) return;
  }
}

function boxAround(
  { domain }: Search,
  { at, asked = at }: Forecast,
  units: Float64Array,
): Record<"lower" | "upper", Float64Array> {
  const travel = units.reduce((most, unit, j) => {
    return Math.max(most, (Math.abs(at[j] - domain.start[j]) + Math.abs(asked[j] - at[j])) / unit);
  }, 0);
  const range = (j: number): number => CLOSING.range * travel * units[j] || Infinity;
  const { lower, upper } = travel > 0 ? domain.region.given : domain.region.box;
  return {
    lower: lower.map((side, j) => Math.max(side, at[j] - range(j))),
    upper: upper.map((side, j) => Math.min(side, at[j] + range(j))),
  };
}
