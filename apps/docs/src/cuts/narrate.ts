import type { Status } from "@vc/oracle";
import { count, show, showPoint } from "../drawing/text.js";
import type { Beyond, Frame, Plane, Track } from "./types.js";

const ENDINGS: Partial<Record<Status, string>> = {
  optimal: "the cuts prove that no point in the box is better by more than the gap",
  infeasible: "it is proven that no point in the box meets the constraints",
  "not-convex": "two answers of the oracle cannot both come from a convex problem",
  stalled: "rounding allows no more progress",
  exhausted: "what is left has almost no volume, as when curved constraints only touch",
};

const MISLED = "its own cuts looked like a proof, but answers at other points contradict them";

export function nameOf({ kind, call, normal }: Plane): string {
  if (kind === "linear") return "row";
  if (kind !== "bound") return `cut ${call}`;
  if (normal[0] !== 0) return normal[0] < 0 ? "left" : "right";
  return normal[1] < 0 ? "bottom" : "top";
}

function describeCall({ last, value: best, dropped, replaced }: Frame, call: number): string {
  if (!last) return "The oracle will be asked at the center.";
  const where = `Call ${call}, at ${showPoint(last.point)}`;
  const dropping =
    (replaced ? ` It replaces ${nameOf(replaced)}, which is parallel.` : "") +
    (dropped.length > 0 ? ` Dropped: ${dropped.map(nameOf).join(", ")}.` : "");
  if (last.value === undefined)
    return `${where}, breaks a constraint, whose tangent is the cut.${dropping}`;
  const verdict =
    last.value === best
      ? "the best so far, so the cut passes through the point"
      : "worse than the best, so the cut goes deeper";
  return `${where}: f = ${show(last.value)}, ${verdict}.${dropping}`;
}

/** The verdict on a run that the box decided. */
export function describeBeyond({ point, value, diverged }: Beyond): string {
  const outside = `Outside it, ${showPoint(point)} is feasible, with f = ${show(value, 4)}`;
  const further = diverged ? ", and f goes on falling as far as the solver looked" : "";
  return `The box decided this result. ${outside}${further}.`;
}

/** What happened at a call, or how the run ended. */
export function narrate({ frames, status, misled }: Track, call: number): string {
  if (call < frames.length - 1) return describeCall(frames[call], call);
  const { best } = frames[call];
  const ending = misled ? MISLED : (ENDINGS[status] ?? "it stopped without a proof");
  const point = best ? ` The best point is ${showPoint(best)}.` : "";
  return `Ended after ${count(call, "call")}: ${ending}.${point}`;
}
