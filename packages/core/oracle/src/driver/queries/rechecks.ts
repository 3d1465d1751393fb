// The cuts of a warm start. They wait until the oracles have repeated two witnesses among them. If
// nothing vouches for the rest, they only guide the search, and those of a proof are asked for again.
import { maxAbs } from "@vc/linalg/vectors";
import { forgetAnswers, place, retain } from "../../bundle/bundle.js";
import { compare } from "../../bundle/convexity.js";
import type { CutData } from "../../bundle/cut.js";
import type { Multipliers } from "../../certificate/multipliers.js";
import { isBorneOut, witnesses } from "../../checkpoint/repeats.js";
import { brokenSide, unboxed, type Domain } from "../../domain/domain.js";
import { ontoSubspace, toReduced } from "../../domain/subspace.js";
import type { Finding, Proposal } from "../findings.js";
import type { Query, RunState } from "../state.js";
import { yardstickOf } from "../tolerance.js";

/** A cut with less than this share of the force of its group's heaviest is not worth a call. */
const LIGHT = 1e-3;

function isAskable(domain: Domain, { point, kept }: CutData): boolean {
  const { subspace } = domain;
  const off = maxAbs(ontoSubspace(subspace, point).map((at, j) => at - point[j]));
  return (
    !kept &&
    off <= 1e-14 * maxAbs(point) &&
    !brokenSide(unboxed(domain), toReduced(subspace, point))
  );
}

export function witnessQueries(domain: Domain, cuts: CutData[], best?: Float64Array): Query[] {
  const askable = cuts.filter((cut) => isAskable(domain, cut));
  return witnesses(askable, best).map((cut) => {
    return { purpose: "witness", point: cut.point, earlier: [cut] };
  });
}

/** Asks again for the unconfirmed cuts that carry these multipliers, the heaviest first. */
export function recheck({ domain }: RunState, multipliers?: Multipliers): Finding {
  const { cuts = [], weights = [] } = multipliers ?? {};
  const force = (i: number): number => weights[i] * (cuts[i].group < 0 ? cuts[i].length : 1);
  const heaviest = new Map<number, number>();
  const carriers = new Map<Float64Array, CutData[]>();
  for (const i of Array.from(cuts.keys()).sort((i, j) => force(j) - force(i))) {
    const cut = cuts[i];
    if (!heaviest.has(cut.group)) heaviest.set(cut.group, force(i));
    if (!cut.unconfirmed || force(i) < LIGHT * (heaviest.get(cut.group) ?? 0)) continue;
    carriers.set(cut.point, [...(carriers.get(cut.point) ?? []), cut]);
  }
  const queries = Array.from(carriers, ([point, earlier]): Query => {
    return { purpose: "recheck", point, earlier };
  }).filter(({ earlier }) => isAskable(domain, earlier[0]));
  return queries.length > 0 ? { kind: "ask", queries } : { kind: "inheritance-spent" };
}

/** The cuts of a kind whose witness is not repeated are of another problem. */
export function hearWitness(
  state: RunState,
  [witness]: readonly CutData[],
  fresh: readonly CutData[],
): void {
  const isCutOff =
    witness.kind !== "separation" &&
    fresh.length > 0 &&
    fresh.every(({ kind }) => kind === "separation");
  if (!state.inherited || isCutOff || isBorneOut(state, witness, fresh)) return;
  state.inherited.cuts = state.inherited.cuts.filter(({ kind }) => kind !== witness.kind);
}

/** Puts the waiting cuts before those held. Evaluations wait until there is a value to beat. */
export function admitInheritance(state: RunState): void {
  const { bundle, inherited, domain } = state;
  if (!inherited) return;
  const { groups, best, grouping } = bundle;
  const isReady = ({ kind }: CutData): boolean => kind === "separation" || groups > 0;
  const fits = ({ kind }: CutData): boolean =>
    kind === "separation" || inherited.grouping === grouping;
  const placed = place(bundle, domain.subspace, inherited.cuts.filter(isReady).filter(fits));
  if (agrees(state, best?.cuts ?? [], placed)) {
    retain(bundle, [...placed, ...bundle.cuts]);
  }
  inherited.cuts = inherited.cuts.filter((cut) => !isReady(cut));
  if (inherited.cuts.length === 0) state.inherited = undefined;
}

/** Turns a resume whose stored answers are not repeated into a warm start from them. */
export function startOver(state: RunState): Proposal {
  const { bundle, domain, evidence } = state;
  const { cuts, grouping, best } = bundle;
  const unconfirmed = cuts.map((cut) => ({ ...cut, inherited: true, unconfirmed: true }));
  state.inherited = { cuts: unconfirmed, grouping };
  state.ending = state.askedSince = evidence.strongest = evidence.proven = undefined;
  forgetAnswers(bundle);
  return best ? { at: best.at, exact: best.point } : { at: domain.start };
}

export function agrees(
  state: RunState,
  fresh: readonly CutData[],
  old: readonly CutData[],
): boolean {
  const { conflict, contradictions } = compare(fresh, old, yardstickOf(state));
  return !conflict && contradictions.length === 0;
}
