// Without bounds, a proof takes more cuts than there are variables, whose slopes cancel exactly. A
// kink supplies them as the search closes in on it. A smooth minimum is reached in far fewer calls,
// and centering then finds the other directions only slowly. So they are asked for one by one.
import { indicesWhere, norm } from "@vc/linalg/vectors";
import type { Search, Step } from "@vc/oracle/internal";
import { unitsOf } from "../centers/metric.js";
import type { ProximalTerm } from "../centers/proximal-term.js";
import { SMOOTH, WIDE } from "../constants.js";
import { bendBetween, isParabola, sampleOf, type Sample } from "./sample.js";
import { followStencil, type Stencil } from "./stencil.js";

export interface SmoothState {
  /** The evaluations since the model has promised no more than the tolerance, and the last of them. */
  waited: number;
  last?: Sample;
  /** How many of those in a row have lain on a parabola with the one before. */
  parabolas: number;
  /** The stencils that have proven nothing. */
  failures: number;
  stencil?: Stencil;
}

export function firstSmoothState(): SmoothState {
  return { waited: 0, parabolas: 0, failures: 0 };
}

/** The next point of a stencil, if one is due or under way. Otherwise the centering is to go on. */
export function* proveSmooth(
  state: SmoothState,
  term: ProximalTerm,
  search: Search,
): Step<Float64Array | undefined> {
  state.stencil ??= watch(state, term, search);
  if (!state.stencil) return undefined;
  term.forecast = undefined;
  const point = yield* followStencil(state.stencil, search);
  if (point) return point;
  Object.assign(state, { waited: 0, parabolas: 0, last: undefined, stencil: undefined });
  state.failures++;
  return undefined;
}

function watch(state: SmoothState, term: ProximalTerm, search: Search): Stencil | undefined {
  const { recent, groups } = search.bundle;
  const { asked, fall = Infinity } = term.forecast ?? {};
  if (!search.seeksProof || !asked || recent[0].group < 0) return undefined;
  if (state.waited === 0 && fall > search.resolution()) return undefined;
  const [before, now] = [state.last, sampleOf(recent.slice(0, groups), asked)];
  state.waited++;
  state.last = now;
  state.parabolas = before && isParabola(before, now) ? state.parabolas + 1 : 0;
  if (!before || state.parabolas < SMOOTH.parabolas) return undefined;
  const stencil = layOut(term, search, before, now);
  return stencil && isDue(state, stencil, search) ? stencil : undefined;
}

/** Around the best point, unless a slope is left there that only a constraint can explain. */
function layOut(term: ProximalTerm, search: Search, a: Sample, b: Sample): Stencil | undefined {
  const { given, box } = search.domain.region;
  const { cuts, at } = search.bundle.best!;
  const { gradient } = sampleOf(cuts, at);
  const units = unitsOf(term.metric);
  const change = norm(units.map((unit, j) => unit * (b.gradient[j] - a.gradient[j])));
  // By the curvature between a and b, a step of this many units raises the value by about the gap.
  const length = Math.sqrt(search.resolution() * bendBetween(a, b)) / change;
  const center = at.slice();
  const free = indicesWhere(at.length, (j) => {
    const way = (gradient[j] > 0 ? given.lower[j] : given.upper[j]) - at[j];
    if (Math.abs(way) >= length * units[j]) return term.metric.largest[j] > 0;
    center[j] += WIDE.toBound * way;
    return false;
  });
  const fall = length * norm(Float64Array.from(free, (j) => gradient[j] * units[j]));
  if (free.length === 0 || !(fall < SMOOTH.slope * search.resolution())) return undefined;
  const steps = Float64Array.from(free, (j) => {
    const [below, above] = [at[j] - box.lower[j], box.upper[j] - at[j]];
    const step = Math.min(length * units[j], Math.max(below, above) / 2);
    return at[j] + (above > below ? step : -step) - at[j];
  });
  return { center, free, steps, answers: [] };
}

/** Near bounds often allow a proof from few cuts. It is awaited for as long as a stencil would take. */
function isDue({ waited, failures }: SmoothState, stencil: Stencil, search: Search): boolean {
  const { free, steps } = stencil;
  const { lower, upper } = search.domain.region.given;
  const { cuts, groups } = search.bundle;
  if (free.length * groups * lower.length > SMOOTH.numbers) return false;
  const open = free.filter((j, k) => upper[j] - lower[j] > SMOOTH.far * Math.abs(steps[k])).length;
  const calls = open > 2 * cuts.length ? SMOOTH.wait * free.length : free.length + SMOOTH.extra;
  return waited >= calls * 2 ** failures;
}
