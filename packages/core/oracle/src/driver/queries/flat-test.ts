// The test of a flat direction. Along a step h from p, convexity puts the change of a value between
// g(p)·h and g(p + h)·h. Where those two agree, the values show whether the slopes are right. Where
// they differ a little, a shorter step is taken. Where they differ much, the direction is not flat.
// The values are the objective's, or the violations of `separate` and `constraints`.
import { rise } from "@vc/linalg/vectors";
import type { Reading } from "../../bundle/bundle.js";
import { isLike, mismatchOf } from "../../bundle/convexity.js";
import { oracleOf, sumOfCuts, UNTESTED, type CutData, type Oracle } from "../../bundle/cut.js";
import type { Multipliers } from "../../certificate/multipliers.js";
import type { Proof } from "../../certificate/proof.js";
import type { Finding } from "../findings.js";
import type { Query, RunState } from "../state.js";
import { flatSteps, LENGTH } from "./flat-steps.js";
import { between } from "./steps.js";

/**
 * By how much the slopes at the two ends differ along a step, as a share of their parts. Up to
 * `straight` they agree. Over `curved` times the step's length, no step that counts would be straight.
 */
const BEND = { straight: 1e-9, curved: 3e-5 };
/** A step that gets no value to compare is shortened to this share. */
const WITHOUT_VALUE = 0.003;
/**
 * Oracles that have bent along this many directions of a proof are taken to have no flat one.
 * A proof of emptiness has few cuts to show the way.
 */
const MOST_TRIES = { ofBound: 4, ofEmptiness: 8 };
/** The slopes of this many bends are kept. */
const MOST_BENDS = 8;

/** Where each oracle's verdict is kept. */
const VERDICT = { objective: "flat", separation: "flatOfSet" } as const;

/** The test of an oracle that a proof leans on. One that `isEarly` is only for a bound to show. */
export function flatTest(
  state: RunState,
  multipliers: Multipliers,
  { items, flat }: Proof,
  isEarly = false,
): Finding | undefined {
  const { tests, bundle } = state;
  const oracles = [...new Set(items.filter(({ point }) => point).map(oracleOf))];
  if (!flat || oracles.some((oracle) => bundle.roughness[oracle] > 0)) return undefined;
  const lengths = isEarly ? [LENGTH.ample] : [LENGTH.ample, LENGTH.least];
  for (const oracle of oracles.filter((oracle) => tests[VERDICT[oracle]] === undefined)) {
    const queries = flatSteps(state, oracle, multipliers, { flat: flat.direction, lengths });
    if (queries.length > 0) {
      if (!isEarly) tests.tries = (tests.tries ?? 0) + 1;
      return { kind: "ask", queries };
    }
    if (!isEarly) tests[VERDICT[oracle]] = isBlameless(state, oracle);
  }
  return undefined;
}

/** Takes in the answer at the end of a step, once it has been compared with that at its start. */
export function hearFlatTest(state: RunState, query: Query, reading?: Reading): void {
  const { tests, bundle, queries } = state;
  const { earlier, point, step } = query;
  const oracle = oracleOf(earlier[0]);
  const others = queries.filter(({ purpose }) => purpose !== "flat");
  const decide = (verdict?: boolean): void => {
    [state.queries, tests[VERDICT[oracle]]] = [others, verdict];
  };
  const pass = (): void => (others.length === queries.length ? decide(true) : undefined);
  const mostTries = bundle.best ? MOST_TRIES.ofBound : MOST_TRIES.ofEmptiness;
  const tryAgain = (ifLast: boolean): void =>
    decide((tests.tries ?? 0) < mostTries ? undefined : ifLast);
  if (bundle.roughness[oracle] > 0) return decide(false);
  if (!step) return pass();
  const shorten = (share: number, ifTooShort: boolean): void => {
    const shorter = { length: share * step.length, parts: share * step.parts };
    if (shorter.length < LENGTH.least) return decide(tests.tries ? ifTooShort : undefined);
    queries.unshift({ ...query, point: between(earlier[0].point, point, share), step: shorter });
  };

  const [from, to] = [sumOfCuts(earlier), counterpart(earlier, reading)];
  if (!to) {
    // A cut shows the next try where there is room, and an early test can wait for a better one.
    const isCutOff = !!reading?.cuts.length && bundle.recent.some(({ length }) => length > 0);
    const isBelieved = isBlameless(state, oracle);
    return isCutOff || !tests.tries ? tryAgain(isBelieved) : shorten(WITHOUT_VALUE, isBelieved);
  }
  const [before, after] = [from, to].map(({ normal }) => rise(normal, from.point, to.point));
  const bend = Math.abs(after - before) / step.parts;
  if (bend > BEND.curved * step.length) {
    tests.bends = [from.normal, to.normal, ...(tests.bends ?? [])].slice(0, 2 * MOST_BENDS);
    return tryAgain(true);
  }
  if (bend > BEND.straight) return shorten(BEND.straight / bend / 3, false);
  // `separate` may have turned to another constraint. If that is close to the first, rounding looks the same.
  const mismatch = oracle === "separation" ? mismatchOf(from, to) : 0;
  return mismatch > 0 ? shorten(WITHOUT_VALUE, mismatch > UNTESTED) : pass();
}

/** What an answer says of the function that the `earlier` cuts are from. */
function counterpart(earlier: readonly CutData[], reading?: Reading): CutData | undefined {
  const { evaluation = [], cuts = [], further = [] } = reading ?? {};
  const [first] = earlier;
  if (first.kind === "separation") {
    const own = [...cuts, ...further].filter(
      ({ kind, error }) => kind === first.kind && error < Infinity,
    );
    const like = own.filter((cut) => isLike(first, cut));
    return like.sort((a, b) => mismatchOf(first, a) - mismatchOf(first, b)).at(0) ?? cuts.at(0);
  }
  if (evaluation.length === 0) return undefined;
  return sumOfCuts(earlier.map(({ group }) => evaluation[group]));
}

/** Where no step can tell, an oracle is believed unless it has contradicted itself. Only the objective can. */
function isBlameless({ bundle }: RunState, oracle: Oracle): boolean {
  return oracle === "separation" || !bundle.contradictions;
}
