// A snapshot's cuts would prove a falsehood of another problem, so a resume checks that it has its own.
import { InputError } from "@vc/linalg";
import { equal, norm, scaled } from "@vc/linalg/vectors";
import { compare } from "../bundle/convexity.js";
import type { CutData } from "../bundle/cut.js";
import { readAnswer } from "../bundle/reading.js";
import type { Proof } from "../certificate/proof.js";
import { isStale, type RunState } from "../driver/state.js";
import { yardstickOf } from "../driver/tolerance.js";
import { accepts, countTerms } from "../input/answer.js";
import { isDigest, versionOf, type KnownData } from "../input/problem.js";
import type { Options } from "../options.js";
import type { AsyncSparseProblem, Goal, ObjectiveAnswer, SeparationAnswer } from "../problem.js";
import type { Questions } from "../questions.js";
import { confirms, cutsAgain } from "../verify/ask-again.js";
import { encode } from "./codec.js";
import { isRepeated, sameValue, witnesses } from "./repeats.js";

/** Puts questions about the point x. */
export type Ask = <T>(x: Float64Array, questions: Questions<T>) => Questions<T>;

function anotherProblem(difference: string): InputError {
  return new InputError("options.resume", `the snapshot is from another problem: ${difference}`);
}

const DIGESTS = /digest:\S*/g;

/** Refuses what was stored under another `version`. Digests count only where both have one, and `areFinal`. */
export function checkVersion(field: string, stored = "", given = "", areFinal = false): void {
  const counted = (version: string): string =>
    areFinal && stored.match(DIGESTS) && given.match(DIGESTS)
      ? version
      : version.replace(DIGESTS, "").trim();
  if (counted(stored) === counted(given)) return;
  const [then, now] = [stored, given].map((name) => (name ? JSON.stringify(name) : "left out"));
  throw new InputError(field, `it is from another problem: its version is ${then}, not ${now}`);
}

/** Checks a stored state against the problem, and applies a changed tolerance or radius. */
export function adoptState(
  state: RunState,
  goal: Goal,
  known: KnownData,
  options: Options,
): RunState {
  if (state.goal !== goal) throw anotherProblem(`its goal is ${state.goal}`);
  // The start has played its part, and an adapter may compute another in a later release.
  for (const key of ["dimension", "bounds", "matrix", "rowLimits", "quasiconvex"] as const) {
    const text = (data: KnownData): string => JSON.stringify(encode([data[key]]));
    const name = key === "matrix" || key === "rowLimits" ? "linear" : key;
    if (text(known) !== text(state.known)) throw anotherProblem(`they differ in ${name}`);
  }
  const { tolerance = state.tolerance, minRadius = state.minRadius } = options;
  const { absoluteTolerance = state.absoluteTolerance, stop = state.stop } = options;
  const given = { tolerance, absoluteTolerance, minRadius, stop };
  if (Object.entries(given).every(([key, value]) => value === Reflect.get(state, key)))
    return state;
  const { ending, bundle } = state;
  const isFinal = ["accepted", "conflict", "ran-away"].includes(ending?.cause ?? "");
  const staysEnded = isFinal || (ending?.proof && !bundle.best) || state.calls === 0;
  const evidence = { ...state.evidence, retries: undefined, failed: undefined };
  return { ...state, ...given, evidence, ending: staysEnded ? ending : undefined };
}

/**
 * Asks again at the best point and at the witnesses' points. That is only a sample, so unless the
 * problem's `version` vouches for them, all stored answers are stale until `confirmProof`. A digest
 * cannot have been forgotten in an edit, and needs no sample.
 */
export function* recognize(
  state: RunState,
  problem: AsyncSparseProblem,
  format: number,
  ask: Ask,
): Questions<void> {
  const { bundle, known } = state;
  const version = versionOf(problem);
  const isVouchedFor = version !== undefined && version === known.version;
  if (isVouchedFor && isDigest(version)) return;
  const { best, cuts, recent } = bundle;
  const held = [...(best?.cuts ?? []), ...cuts, ...recent];
  state.askedSince = new WeakSet();
  const own = held.filter(({ inherited }) => !inherited);
  const chosen = witnesses(own, best?.point);
  const atBest = best?.cuts[0];
  if (atBest && !chosen.some(({ point }) => equal(point, atBest.point))) chosen.push(atBest);
  for (const { point, kind } of chosen) {
    const here = own.filter(
      (cut) => cut.kind === kind && cut.error < Infinity && equal(cut.point, point),
    );
    const latest = [...new Map(here.map((cut) => [cut.group, cut])).values()];
    // The best point tends to lie on a kink, where an oracle may give any of several subgradients.
    const mayVary = best && equal(point, best.point) && own.length > 2 * best.cuts.length;
    // The feasibility cuts of format 1 came from another LP method.
    const varies = (cut: CutData): boolean => cut.error + (cut.allowance ?? 0) > 0;
    const isLoose = kind === "separation" ? format === 1 : mayVary || latest.some(varies);
    const likeness = yield* ask(point, repeats(state, problem, latest, own));
    insist(likeness === "same" || (likeness === "alike" && isLoose));
  }
  if (best?.cuts.length === 0) insist(yield* ask(best.point, isAccepted(problem, best.point)));
  if (isVouchedFor || state.calls === 0) state.askedSince = undefined;
}

/**
 * Asks again for each answer in a proof that is older than the resume. False if one has its value
 * but not its cut: that may be an oracle that varies, or an edit that another kink hides.
 */
export function* confirmProof(
  state: RunState,
  problem: AsyncSparseProblem,
  { items }: Proof,
  ask: Ask,
): Questions<boolean> {
  const byPoint = new Map<Float64Array, CutData[]>();
  for (const item of items) {
    const { point, group, kept, error = 0 } = item;
    if (!point || kept || !isStale(state, item)) continue;
    const cut: CutData = { ...item, kind: group < 0 ? "separation" : "objective", point, error };
    byPoint.set(point, [...(byPoint.get(point) ?? []), cut]);
  }
  let isConfirmed = true;
  for (const [point, stored] of byPoint) {
    const likeness = yield* ask(point, repeats(state, problem, stored, []));
    insist(likeness !== "other");
    isConfirmed &&= likeness === "same";
    if (!isConfirmed) break;
  }
  return isConfirmed;
}

function insist(isRepeated: boolean): void {
  if (!isRepeated)
    throw anotherProblem("the oracle now answers differently at a point that it stores");
}

function* isAccepted(problem: AsyncSparseProblem, x: Float64Array): Questions<boolean> {
  return !problem.separate || accepts((yield { oracle: "separate", x }) as SeparationAnswer);
}

/** Whether the oracle gives these cuts of one point again; or only what they stand for; or not even that. */
function* repeats(
  state: RunState,
  problem: AsyncSparseProblem,
  stored: CutData[],
  held: readonly CutData[],
): Questions<"same" | "alike" | "other"> {
  const [{ point, kind, normal, level, inherited, constraint }] = stored;
  if (kind === "separation" && constraint === undefined) {
    // An oracle that takes turns may first give a deeper cut with the same normal.
    const isSame: typeof confirms = (a, b) => confirms(a, b) && confirms(b, a);
    const cuts = stored.map(({ normal, level: violation }) => ({ normal, violation }));
    const fresh = problem.separate ? yield* cutsAgain(point, cuts, isSame) : [];
    if (fresh.length === 0) return "other";
    if (cuts.every((cut, k) => isSame(fresh[k], cut))) return "same";
    const step = (0.99 * level) / (norm(normal) ** 2 || Infinity);
    const deeper = scaled(-step, normal).map((move, j) => point[j] + move);
    return (yield* isAccepted(problem, deeper)) ? "other" : "alike";
  }
  if (!inherited && !(yield* isAccepted(problem, point))) return "other";
  const { goal, known, bundle, domain } = state;
  const constraints =
    problem.constraints && ((yield { oracle: "constraints", x: point }) as ObjectiveAnswer);
  if ([constraints ?? []].flat().length !== (bundle.constraints ?? 0)) return "other";
  const evaluation =
    goal === "findFeasible"
      ? undefined
      : ((yield { oracle: "objective", x: point }) as ObjectiveAnswer);
  if (
    evaluation &&
    countTerms(evaluation) !== (bundle.primalLengths?.length ?? countTerms(evaluation))
  )
    return "other";
  const rules = { goal, quasiconvex: known.quasiconvex, maxGroups: Infinity, isQuery: true };
  const {
    cuts,
    further,
    evaluation: fresh,
  } = readAnswer(bundle, { ...rules, subspace: domain.subspace }, point, {
    evaluation,
    constraints,
  });
  if (cuts.length > 0 && bundle.best && equal(point, bundle.best.point)) return "other";
  const isAlike = (cut: CutData): boolean => {
    const own = cut.kind === "separation" ? undefined : fresh.at(Math.max(cut.group, 0));
    return own ? sameValue(state, cut, own) : cut.error > 0;
  };
  if (compare(fresh, held, yardstickOf(state)).conflict) return "other";
  const changed = stored.filter((cut) => !isRepeated(state, cut, [...cuts, ...fresh, ...further]));
  return changed.length === 0 ? "same" : changed.every(isAlike) ? "alike" : "other";
}
