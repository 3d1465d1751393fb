import { totalError } from "../../bundle/cut.js";
import { totalAllowance } from "../../bundle/noise.js";
import type { AnyResult, ResultBase } from "../../result.js";
import type { Proof } from "../../certificate/proof.js";
import type { RunState } from "../state.js";

type Facts = ResultBase & Pick<AnyResult, "status">;

type Stop = { cause: string; proof?: Proof };

const short = (value: number): string => String(Number(value.toPrecision(2)));

/** One sentence: why the run ended, and what to do if it fell short. */
export function messageOf(state: RunState, facts: Facts, stop: Stop): string {
  const { gap, x, calls } = facts;
  const standing = !x
    ? "before a feasible point was found"
    : gap < Infinity
      ? `with a proven gap of ${short(gap)}`
      : "with no bound proven";
  switch (facts.status) {
    case "optimal":
      return `The value is proven to be within ${short(gap)} of the optimum.`;
    case "feasible":
      return "A feasible point was found.";
    case "infeasible":
      return "The constraints contradict each other, as the certificate shows.";
    case "target":
      return `The value reached the target, ${standing}.`;
    case "cutoff":
      return `It is proven that no point is better than the cutoff, ${standing}.`;
    case "converged":
      return `The cuts promise no gain beyond the tolerance, which is an estimate, ${standing}.`;
    case "diverged":
      return "The value kept improving along `ray` as far as the search can go; check the constraints and the sign.";
    case "not-convex":
      return "Two answers contradict convexity (see `conflict`); check the sign of the subgradient, or declare an inexact oracle's `error`.";
    case "exhausted":
      return x
        ? `The set that could hold a better point is too small to search, ${standing}.`
        : "No feasible point was found and what is left is too small to search; give cuts their `violation`, or lower `minRadius`.";
    case "stalled":
      return `The run stalled ${standing}, because ${causeOfStall(state, facts, stop)}.`;
    case "call-limit":
      return `The call limit was reached after ${calls} calls, ${standing}; raise \`maxCalls\` to go on.`;
    case "time-limit":
      return `The time limit was reached after ${calls} calls, ${standing}; raise it to go on.`;
    case "aborted":
      return `The run was stopped after ${calls} calls, ${standing}.`;
  }
}

function causeOfStall(state: RunState, { gap, x }: Facts, { cause, proof }: Stop): string {
  const { bundle, known, domain, history } = state;
  if (cause === "no-value") {
    return "the oracle keeps answering with `error: Infinity`; give the true value where a cut does not pass `run.threshold`";
  }
  const error = totalError(bundle.best?.cuts);
  if (!x)
    return "rounding hides whether the set is empty; give the variables bounds, or widen the set";
  if (cause === "domain-edge") {
    return "the value improves up to where the objective is infinite; give that edge as bounds, rows or `separate`";
  }
  if (proof?.flat && !(proof.flat.bound - proof.bound < 0.1 * gap)) {
    return "the answers have too few digits to show whether the value falls along a nearly flat direction; center the data, or give the variables bounds";
  }
  const noise = totalAllowance(bundle.best?.cuts) / 2;
  if (noise > (gap === Infinity ? 0 : 0.01 * gap)) {
    return `the oracle's answers carry noise of about ${short(noise)}; give more digits or loosen the tolerance`;
  }
  if (known.quasiconvex) return "the subgradient gave no direction to go on in";
  if (error > 0.01 * gap) {
    return `the oracle's error of ${short(error)} allows no more; lower it or loosen the tolerance`;
  }
  if (history.doubtedAt !== undefined) {
    return "the value has stopped improving, but the cuts leave room for a much better one; bring the variables to like units, or raise `maxCuts`";
  }
  return gap === Infinity && domain.region.radius > 0
    ? "rounding hides whether the value improves further out; give the variables bounds"
    : "rounding allows no more; loosen the tolerance, or shift the variables nearer to 0";
}
